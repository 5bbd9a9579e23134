#include "cli/command.h"

namespace eulerank::bench {

void AddGenerateCommand(CLI::App& /*app*/) {}

}  // namespace eulerank::bench
