#pragma once

#include "absl/status/statusor.h"
#include "experiment/record.h"

namespace eulerank::bench {

// This program, its command line and this machine.
absl::StatusOr<Provenance> ThisProvenance();

// Renews the machine and the date: a job may run elsewhere, and later, than it was planned.
void StampMachineAndDate(Provenance& provenance);

}  // namespace eulerank::bench
