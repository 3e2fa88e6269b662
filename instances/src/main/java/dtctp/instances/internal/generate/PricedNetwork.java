package dtctp.instances.internal.generate;

import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.network.ActivityException;
import dtctp.instances.internal.generate.NetworkFile.Job;
import dtctp.instances.outline.ProjectBuilder;
import dtctp.instances.reading.Disk;
import dtctp.instances.reading.FileFault;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A benchmark network with seeded modes and costs. Its fastest makespan stays that of the file. */
public final class PricedNetwork {
  private PricedNetwork() {}

  public static Project generate(Recipe recipe) {
    for (String key : Recipe.OF_LAYERS) {
      if (recipe.has(key)) {
        throw new InputException(
            "a network file settles the %s; give only one of the two".formatted(key));
      }
    }
    String name = recipe.text("network");
    try {
      return priced(name, NetworkFile.read(name, Disk.read(Path.of(name))), recipe);
    } catch (InvalidPathException e) {
      throw new FileFault(name, "is no valid path; check it");
    }
  }

  private static Project priced(String name, List<Job> jobs, Recipe recipe) {
    List<List<String>> predecessors = new ArrayList<>();
    jobs.forEach(job -> predecessors.add(new ArrayList<>()));
    for (int j = 0; j < jobs.size(); j++) {
      String id = Integer.toString(j + 1);
      for (int successor : jobs.get(j).successors()) {
        if (successor < 1 || successor > jobs.size()) {
          throw new FileFault(
              name + ", line " + jobs.get(j).line(),
              "job %s has the unknown successor %s; the jobs run from 1 to %s"
                  .formatted(id, successor, jobs.size()));
        }
        predecessors.get(successor - 1).add(id);
      }
    }
    RandomModes random = new RandomModes(recipe, Recipe.random(recipe.seed()));
    boolean ownModes =
        !recipe.has("modes") && jobs.stream().anyMatch(job -> job.durations().size() > 1);
    List<Activity> activities = new ArrayList<>();
    for (int j = 0; j < jobs.size(); j++) {
      List<Integer> durations = jobs.get(j).durations();
      List<Mode> modes =
          Collections.max(durations) == 0
              ? ProjectBuilder.INSTANT
              : ownModes ? random.priced(durations) : random.slowerThan(Collections.min(durations));
      activities.add(new Activity(Integer.toString(j + 1), predecessors.get(j), modes));
    }
    try {
      return Project.of(activities);
    } catch (ActivityException e) {
      throw FileFault.at(name + ", line " + jobs.get(e.position).line(), e);
    } catch (InputException e) {
      throw FileFault.at(name, e);
    }
  }
}
