package dtctp.campaigns.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectReader;
import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.core.io.OutputFile;
import dtctp.instances.plain.PlainCsv;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The {@code store} folder of a result folder. Every file appears whole or not at all, and no run
 * is ever deleted: the plan says which ones belong to the current spec.
 */
public final class Store {
  /** Each format only adds to the one before, so a store may hold files of earlier ones. */
  private static final List<String> FORMATS = List.of("1", "2", "3");

  private static final String FORMAT = "3";
  private static final String COUNT = "planned";

  /** A mode or a time that is not what was written must not pass for a nearby one. */
  private static final ObjectReader RUNS =
      Json.MAPPER
          .readerFor(Run.class)
          .without(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
          .with(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES);

  /** The folder that holds the store's files. */
  public final Path root;

  private Store(Path dir) {
    this.root = dir.resolve("store");
  }

  /** Whether a campaign has been started in this folder. */
  public static boolean exists(Path dir) {
    return isLoose(dir) || PackedStore.isIn(dir);
  }

  private static boolean isLoose(Path dir) {
    return Files.exists(new Store(dir).root.resolve("format"));
  }

  /** Opens the store of a result folder, making both if need be. It keeps an older format. */
  public static Store create(Path dir) {
    if (!isLoose(dir)) {
      if (PackedStore.isIn(dir)) {
        throw new InputException(
            "%s keeps its runs in %s; unzip that there to resume, or choose another folder"
                .formatted(dir, PackedStore.NAME));
      }
      Store store = new Store(dir);
      String[] entries = store.root.toFile().list((folder, name) -> !name.matches("tmp|format"));
      if (entries != null && entries.length > 0 && !isLoose(dir)) {
        throw new InputException(
            "%s holds files that are not a campaign's; choose another folder"
                .formatted(store.root));
      }
      try {
        store.writeFormat();
      } catch (InputException e) {
        // A campaign that started at the same moment may have made it, and cleared the drafts.
        if (!isLoose(dir)) {
          throw e;
        }
      }
    }
    return open(dir);
  }

  /** Opens the store of an existing result folder. One that is packed is only for reading. */
  public static Store open(Path dir) {
    boolean loose = isLoose(dir);
    Path archive = dir.resolve(PackedStore.NAME);
    if (!loose && !Files.isRegularFile(archive)) {
      throw new InputException(
          "%s holds no campaign; give the --out folder of `dtctp campaign run`".formatted(dir));
    }
    Store store = new Store(loose ? dir : PackedStore.open(archive));
    Path file = store.root.resolve("format");
    try {
      String format = Files.readString(file).strip();
      if (!FORMATS.contains(format)) {
        throw new InputException(
            "%s has store format '%s', and this dtctp reads formats up to %s; use the version that wrote it"
                .formatted(dir, format, FORMAT));
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    return store;
  }

  /** Where drafts and other temporary files go. */
  public Path scratch() {
    return root.resolve("tmp");
  }

  /** Replaces the plan: the tasks of the current spec, in the order of its rows. */
  public void plan(List<Task> tasks) {
    writeFormat(); // An older dtctp would overlook a later term or limit, so it must refuse now.
    writeTasks(planFile(), tasks);
  }

  /**
   * Writes a list of tasks, one on each line. The first line has their number, by which a cut
   * shows.
   */
  public void writeTasks(Path target, List<Task> tasks) {
    put(
        target,
        out -> {
          for (int k = 0; k < tasks.size(); k++) {
            String line = Json.line(tasks.get(k));
            out.write(
                (k > 0 ? line : "{\"%s\":%s,%s".formatted(COUNT, tasks.size(), line.substring(1)))
                    .getBytes(UTF_8));
          }
        });
  }

  /** Streams the plan, finished or not. */
  public void forEachTask(Consumer<Task> action) {
    if (Files.exists(planFile()) || Files.exists(root.resolve("runs"))) {
      readTasks(planFile(), action);
    }
  }

  /** Streams what {@link #writeTasks} wrote. */
  public static void readTasks(Path file, Consumer<Task> action) {
    try (InputStream in = Files.newInputStream(file);
        MappingIterator<JsonNode> lines = Json.MAPPER.readerFor(JsonNode.class).readValues(in)) {
      long count = 0;
      long stated = 1; // Releases up to 1.1.0 wrote no number, but no list is empty.
      for (; lines.hasNextValue(); count++) {
        JsonNode line = lines.nextValue();
        stated = line.path(COUNT).asLong(stated);
        action.accept(Json.MAPPER.treeToValue(line, Task.class));
      }
      if (count < stated) {
        throw new IOException("it was cut short after %s of its runs".formatted(count));
      }
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Stores a run, replacing any with its key. */
  public void write(Run run) {
    put(runFile(run.task()), out -> out.write(Json.line(run).getBytes(UTF_8)));
  }

  /** The task's run. A damaged file is no run, so the campaign makes it again. */
  public Optional<Run> read(Task task) {
    Path file = runFile(task);
    try {
      return Optional.ofNullable(RUNS.<Run>readValue(Files.readAllBytes(file)))
          .filter(run -> run.task() != null && run.provenance() != null)
          .filter(run -> task.key().equals(run.task().key()))
          .map(run -> run.as(task));
    } catch (NoSuchFileException | JsonProcessingException | CharConversionException e) {
      return Optional.empty();
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Whether the task has a file, which is quicker to learn than its run. */
  public boolean holds(Task task) {
    return Files.exists(runFile(task));
  }

  /** Lists the folders of these tasks, which makes an NFS client forget that a file was absent. */
  public void refresh(List<Task> tasks) {
    Stream<Path> folders = tasks.stream().map(task -> runFile(task).resolveSibling("")).distinct();
    Stream.concat(Stream.of(root, root.resolve("runs")), folders)
        .forEach(folder -> folder.toFile().list());
  }

  /** Moves the task's file to {@code set-aside}, so that the task is missing again. */
  public void setAside(Task task) {
    Path file = runFile(task);
    Path target = root.resolve("set-aside").resolve(task.key() + "-" + UUID.randomUUID() + ".json");
    try {
      Files.createDirectories(target.getParent());
      Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw unwritable(target, e);
    }
  }

  /**
   * Keeps a copy of the project, so that the folder needs no other file. Ranges of durations are no
   * part of a run or of the hash, and are left out.
   */
  public void keep(Instance instance, Project project) {
    Project planned =
        Project.of(
            project.activities().stream()
                .map(
                    one ->
                        one.withModes(
                            one.modes().stream().map(mode -> mode.withRange(null)).toList()))
                .toList());
    put(instanceFile(instance), out -> PlainCsv.write(planned, new OutputStreamWriter(out, UTF_8)));
  }

  /** The kept copy of a project. */
  public Project project(Instance instance) {
    Path file = instanceFile(instance);
    Project project = PlainCsv.read(file);
    if (!Instance.of(instance.name(), project).hash().equals(instance.hash())) {
      throw new InputException(
          "%s is no longer the project '%s'; run the campaign again to restore it"
              .formatted(file, instance.name()));
    }
    return project;
  }

  private void writeFormat() {
    put(root.resolve("format"), out -> out.write((FORMAT + "\n").getBytes(UTF_8)));
  }

  private Path planFile() {
    return root.resolve("plan.jsonl");
  }

  private Path runFile(Task task) {
    return root.resolve("runs").resolve(task.key().substring(0, 2)).resolve(task.key() + ".json");
  }

  /** Where the copy of a project is kept, as a plain file. */
  public Path instanceFile(Instance instance) {
    return root.resolve("instances").resolve(instance.hash() + ".csv");
  }

  private void put(Path target, OutputFile.Content content) {
    try {
      OutputFile.writeDurably(target, scratch(), content);
    } catch (IOException | UncheckedIOException e) {
      throw unwritable(target, e);
    }
  }

  private static InputException unwritable(Path file, Exception cause) {
    return new InputException(
        "cannot write %s (%s); make room or mend that, then repeat the command to resume"
            .formatted(file, cause.getMessage()),
        cause);
  }

  private static InputException unreadable(Path file, IOException cause) {
    return new InputException(
        "cannot read %s (%s); run the campaign again to restore it"
            .formatted(file, cause.getMessage()),
        cause);
  }
}
