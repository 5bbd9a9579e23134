#include "cli/command.h"

namespace eulerank::bench {

void AddCompareCommand(CLI::App& /*app*/) {}

}  // namespace eulerank::bench
