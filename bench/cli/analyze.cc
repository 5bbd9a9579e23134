#include "cli/command.h"

namespace eulerank::bench {

void AddAnalyzeCommand(CLI::App& /*app*/) {}

}  // namespace eulerank::bench
