#include "cli/command.h"

namespace eulerank::bench {

void AddDatasetsCommand(CLI::App& /*app*/) {}

}  // namespace eulerank::bench
