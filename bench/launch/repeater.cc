#include "launch/repeater.h"

#include <algorithm>

#include "experiment/plan.h"
#include "experiment/provenance.h"
#include "io/fingerprint.h"

namespace eulerank::bench {

void Repeater::Resume(Record& record) const {
  if (run_dir_.empty() || job_.afresh) return;
  StampMachineAndDate(record.provenance);
  for (Record& earlier : LoadEarlier(record.cell, run_dir_)) {
    if (!earlier.done() || !IsDue(job_, &earlier, {}) ||
        earlier.graph.fingerprint != record.graph.fingerprint ||
        earlier.provenance.cpu != record.provenance.cpu || earlier.tunables != record.tunables)
      continue;
    earlier.side_by_side = std::max(earlier.side_by_side, record.side_by_side);
    earlier.time_limit_seconds = record.time_limit_seconds;
    earlier.memory_limit_bytes = record.memory_limit_bytes;
    earlier.provenance = record.provenance;
    record = std::move(earlier);
    return;
  }
}

bool Repeater::WantsAnother(const Record& record) const {
  if (!record.seconds.contains("solve")) return true;
  if (!job_.limits.AllowAnotherAfter(record.seconds.at("solve"))) return false;
  const bool edited =
      record.command && FingerprintOfFiles(job_.command.files) != job_.command.fingerprint;
  if (!run_dir_.empty() && !edited) SavePartial(record, run_dir_);
  return true;
}

}  // namespace eulerank::bench
