#include "cli/command.h"

namespace eulerank::bench {

void AddTrendCommand(CLI::App& /*app*/) {}

}  // namespace eulerank::bench
