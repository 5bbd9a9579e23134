#include "cli/command.h"

namespace eulerank::bench {

void AddVerifyCommand(CLI::App& /*app*/) {}

}  // namespace eulerank::bench
