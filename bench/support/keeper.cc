#include "support/keeper.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <iostream>
#include <optional>
#include <thread>

#include "absl/strings/str_cat.h"
#include "absl/time/time.h"
#include "base/status_macros.h"
#include "base/stopwatch.h"
#include "support/resources.h"

namespace eulerank::bench {
namespace {

// The last bytes of the keeper's standard output.
struct KeeperReport {
  int wait_status = 0;
  TreeUsage usage;
};

std::vector<pid_t> Descendants() {
  std::vector<pid_t> found = {getpid()};
  for (std::size_t i = 0; i < found.size(); ++i) {
    std::error_code gone;
    for (std::filesystem::directory_iterator
             thread(absl::StrCat("/proc/", found[i], "/task"), gone),
         end;
         !gone && thread != end; thread.increment(gone)) {
      std::ifstream children(thread->path() / "children");
      for (pid_t child = 0; children >> child;) found.push_back(child);
    }
  }
  found.erase(found.begin());
  return found;
}

std::uint64_t ResidentBytes(pid_t process) {
  std::uint64_t pages = 0;
  std::ifstream(absl::StrCat("/proc/", process, "/statm")) >> pages >> pages;
  return pages * sysconf(_SC_PAGESIZE);
}

// Counts a page that several processes share, as they do after a fork, once among them.
std::uint64_t ProportionalBytes(pid_t process) {
  std::ifstream totals(absl::StrCat("/proc/", process, "/smaps_rollup"));
  for (std::string word; totals >> word;) {
    if (std::uint64_t kilobytes = 0; word == "Pss:" && totals >> kilobytes) return kilobytes << 10;
  }
  return ResidentBytes(process);
}

std::uint64_t TreeBytes(pid_t first) {
  const std::vector<pid_t> processes = Descendants();
  if (processes.size() <= 1) return ResidentBytes(first);
  std::uint64_t bytes = 0;
  for (const pid_t process : processes) bytes += ProportionalBytes(process);
  return bytes;
}

// The streams are files in memory, which a program that never stops printing would fill.
void DropOldOutput() {
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    struct stat file {};
    if (fstat(stream, &file) == 0 && file.st_size > kMostOutputBytes) {
      fallocate(stream, FALLOC_FL_PUNCH_HOLE | FALLOC_FL_KEEP_SIZE, 0,
                file.st_size - kMostOutputBytes);
    }
  }
}

// Until the first process exits or a limit is passed. Nothing if the keeper is told to stop.
std::optional<KeeperReport> Watch(pid_t first, const TreeLimits& limits, const sigset_t& signals,
                                  const Stopwatch& since_start) {
  constexpr timespec kPause = {.tv_nsec = 20'000'000};
  constexpr double kPausesPerLook = 20;  // looking at memory takes a twentieth of a core at most
  KeeperReport report;
  TreeUsage& usage = report.usage;
  for (double next_look = 0; !usage.over_time && !usage.over_memory;) {
    if (sigtimedwait(&signals, nullptr, &kPause) == SIGTERM) return std::nullopt;
    usage.seconds = since_start.Seconds();
    for (pid_t ended = 0; (ended = waitpid(-1, &report.wait_status, WNOHANG)) > 0;) {
      if (ended == first) return report;
    }
    usage.over_time = limits.seconds > 0 && usage.seconds > limits.seconds;
    DropOldOutput();
    const double now = since_start.Seconds();
    if (now < next_look) continue;
    usage.peak_memory_bytes = std::max(usage.peak_memory_bytes, TreeBytes(first));
    usage.over_memory = limits.memory_bytes > 0 && usage.peak_memory_bytes > limits.memory_bytes;
    next_look = now + kPausesPerLook * (since_start.Seconds() - now);
  }
  report.wait_status = SIGKILL;
  return report;
}

void EndTree(pid_t first) {
  constexpr double kPatienceSeconds = 30;  // for a process that is stuck in the kernel
  kill(-first, SIGKILL);
  for (const Stopwatch stopwatch; stopwatch.Seconds() < kPatienceSeconds;) {
    for (const pid_t process : Descendants()) kill(process, SIGKILL);
    pid_t ended = 0;
    while ((ended = waitpid(-1, nullptr, WNOHANG)) > 0) continue;
    if (ended < 0) return;
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
}

void AddUsageOfEnded(const TreeLimits& limits, TreeUsage& usage) {
  rusage ended{};
  getrusage(RUSAGE_CHILDREN, &ended);
  usage.cpu_seconds = absl::ToDoubleSeconds(absl::DurationFromTimeval(ended.ru_utime) +
                                            absl::DurationFromTimeval(ended.ru_stime));
  usage.peak_memory_bytes =
      std::max(usage.peak_memory_bytes, static_cast<std::uint64_t>(ended.ru_maxrss) << 10);
  usage.over_memory = limits.memory_bytes > 0 && usage.peak_memory_bytes > limits.memory_bytes;
}

// Empty if there is nowhere to make one, which matters only to a program that needs it.
std::string MakeOwnTmpdir() {
  std::error_code error;
  const std::filesystem::path shared = std::filesystem::temp_directory_path(error);
  if (error) return "";
  std::string folder = absolute(shared, error) / "eulerank-XXXXXX";
  if (error || mkdtemp(folder.data()) == nullptr) return "";
  setenv("TMPDIR", folder.c_str(), 1);
  return folder;
}

[[noreturn]] void BecomeProgram(char** argv, const sigset_t& signals, pid_t keeper) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  setsid();  // so that its `kill 0` reaches only its own
  std::signal(SIGXFSZ, SIG_DFL);
  sigprocmask(SIG_UNBLOCK, &signals, nullptr);
  if (getppid() == keeper) execvp(argv[0], argv);
  std::cerr << "cannot start " << argv[0] << ": " << strerror(errno) << '\n';
  _exit(127);
}

}  // namespace

absl::StatusOr<KeptProcess> RunKept(const std::vector<std::string>& command,
                                    const TreeLimits& limits, const ProcessOptions& options) {
  std::vector<std::string> words = {kRunningProgram, std::string(kKeeperCommand),
                                    std::to_string(limits.seconds),
                                    std::to_string(limits.memory_bytes)};
  words.insert(words.end(), command.begin(), command.end());
  ASSIGN_OR_RETURN(ProcessResult keeper, RunProcess(words, options));
  KeeperReport report;
  if (!keeper.ok()) return KeptProcess{std::move(keeper)};
  if (keeper.out.size() < sizeof report) return absl::InternalError("the keeper gave no report");
  const std::size_t output_size = keeper.out.size() - sizeof report;
  std::memcpy(&report, keeper.out.data() + output_size, sizeof report);
  KeptProcess kept{EndedWith(report.wait_status), report.usage};
  kept.result.out = keeper.out.substr(0, output_size);
  kept.result.err = std::move(keeper.err);
  return kept;
}

int KeeperMain(int argc, char** argv) {
  if (argc < 3) return EXIT_FAILURE;
  const TreeLimits limits{std::stod(argv[0]), std::stoull(argv[1])};
  sigset_t signals;
  sigemptyset(&signals);
  sigaddset(&signals, SIGCHLD);
  sigaddset(&signals, SIGTERM);
  sigprocmask(SIG_BLOCK, &signals, nullptr);
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  setsid();  // what ends our parent's process group must leave us to clean up

  const std::string tmpdir = MakeOwnTmpdir();
  const pid_t keeper = getpid();
  const Stopwatch since_start;
  const pid_t first = fork();
  if (first == 0) BecomeProgram(argv + 2, signals, keeper);
  std::optional<KeeperReport> report;
  if (first > 0) {
    report = Watch(first, limits, signals, since_start);
    EndTree(first);
  } else {
    std::cerr << "cannot start " << argv[2] << ": " << strerror(errno) << '\n';
  }
  std::error_code ignored;
  if (!tmpdir.empty()) std::filesystem::remove_all(tmpdir, ignored);
  if (first < 0) return EXIT_FAILURE;

  if (!report) report = {.wait_status = SIGTERM};
  AddUsageOfEnded(limits, report->usage);
  lseek(STDOUT_FILENO, 0, SEEK_END);
  return write(STDOUT_FILENO, &*report, sizeof *report) > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

}  // namespace eulerank::bench
