#include "support/program.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/files.h"

namespace eulerank::test {

ProgramResult RunProgram(std::vector<std::string> command, const std::string& input) {
  const ScratchDir scratch;
  const std::string in = scratch.Write("in", input);
  const std::string out = scratch.Write("out", "");
  const std::string err = scratch.Write("err", "");
  posix_spawn_file_actions_t streams;
  posix_spawn_file_actions_init(&streams);
  posix_spawn_file_actions_addopen(&streams, STDIN_FILENO, in.c_str(), O_RDONLY, 0);
  posix_spawn_file_actions_addopen(&streams, STDOUT_FILENO, out.c_str(), O_WRONLY, 0);
  posix_spawn_file_actions_addopen(&streams, STDERR_FILENO, err.c_str(), O_WRONLY, 0);

  std::vector<char*> argv;
  argv.reserve(command.size() + 1);
  for (std::string& word : command) argv.push_back(word.data());
  argv.push_back(nullptr);
  pid_t child = 0;
  const int error =
      posix_spawnp(&child, command[0].c_str(), &streams, nullptr, argv.data(), environ);
  posix_spawn_file_actions_destroy(&streams);
  if (error != 0) return {127, "", "cannot start " + command[0]};

  int status = 0;
  waitpid(child, &status, 0);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), FileContent(out),
          FileContent(err)};
}

ProgramResult RunEulerank(std::vector<std::string> arguments, const std::string& input) {
  arguments.insert(arguments.begin(), EULERANK_PROGRAM);
  return RunProgram(std::move(arguments), input);
}

}  // namespace eulerank::test
