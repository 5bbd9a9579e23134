#include "cli/command.h"

namespace eulerank::bench {

void AddRunCommand(CLI::App& /*app*/) {}

}  // namespace eulerank::bench
