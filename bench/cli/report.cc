#include "cli/command.h"

namespace eulerank::bench {

void AddReportCommand(CLI::App& /*app*/) {}

}  // namespace eulerank::bench
