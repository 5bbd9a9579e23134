#include "cli/command.h"

namespace eulerank::bench {

void AddSolveCommand(CLI::App& /*app*/) {}

}  // namespace eulerank::bench
