# Completion for bash and zsh. With bin/ on the PATH, source this file from your shell's start-up file.
eval "$(dtctp completion)"
