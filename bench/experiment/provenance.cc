#include "experiment/provenance.h"

#include <sys/utsname.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>

#include "absl/strings/ascii.h"
#include "absl/time/clock.h"
#include "base/processors.h"
#include "base/status_macros.h"
#include "io/fingerprint.h"
#include "support/build_info.h"
#include "support/process.h"
#include "support/resources.h"

namespace eulerank::bench {
namespace {

std::string CpuName() {
  std::ifstream info("/proc/cpuinfo");
  for (std::string line; std::getline(info, line);) {
    if (line.starts_with("model name")) {
      return std::string(absl::StripAsciiWhitespace(line.substr(line.find(':') + 1)));
    }
  }
  utsname system{};  // ARM kernels give no model name
  uname(&system);
  return system.machine;
}

std::string CommandLine() {
  std::ifstream words("/proc/self/cmdline");
  std::string command = "eulerank";
  // They can change a solver's time by half.
  if (const char* tunables = std::getenv("GLIBC_TUNABLES")) {
    command = "GLIBC_TUNABLES=" + ShellQuoted(tunables) + " " + command;
  }
  std::string word;
  std::getline(words, word, '\0');
  while (std::getline(words, word, '\0')) command += " " + ShellQuoted(word);
  return command;
}

}  // namespace

absl::StatusOr<Provenance> ThisProvenance() {
  Provenance provenance{.commit = kBuildCommit,
                        .compiler = kBuildCompiler,
                        .flags = kBuildFlags,
                        .command = CommandLine()};
  ASSIGN_OR_RETURN(provenance.build_id, FingerprintOfFile(kRunningProgram));
  StampMachineAndDate(provenance);
  return provenance;
}

void StampMachineAndDate(Provenance& provenance) {
  provenance.cpu = CpuName();
  provenance.cores = DefaultThreadCount();
  provenance.memory_bytes = sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
  provenance.date = absl::FormatTime("%Y-%m-%dT%H:%M:%SZ", absl::Now(), absl::UTCTimeZone());
}

}  // namespace eulerank::bench
