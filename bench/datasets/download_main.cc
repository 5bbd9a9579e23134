// eulerank-fetch URL FILE: the downloading half of `eulerank datasets fetch`.
//
// It goes on from where FILE ends. After a failure FILE is left, unless the server has shown that
// it cannot go on from there.
#include <curl/curl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <iostream>
#include <memory>
#include <thread>

namespace {

constexpr int kAttempts = 3;  // in a row that bring nothing
constexpr long kPatienceSeconds = 30;
constexpr std::chrono::seconds kLongestWait(120);

enum class Outcome { kDone, kWorthAnother, kCannotResume, kHopeless };

struct Attempt {
  Outcome outcome;
  std::chrono::seconds retry_after{0};  // as the server asks
};

curl_off_t SizeOf(const char* path) {
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(path, error);
  return error ? 0 : static_cast<curl_off_t>(size);
}

const char* Setting(const char* variable) {
  const char* value = std::getenv(variable);
  return value != nullptr && *value != '\0' ? value : nullptr;
}

// The curl tool reads these variables, but libcurl does not.
void ChooseCertificates(CURL* curl) {
  // Without root, scripts/packages.sh puts a bundle beside the program if the system has none.
  std::error_code absent;
  const std::filesystem::path unpacked =
      std::filesystem::read_symlink("/proc/self/exe", absent).parent_path() /
      "packages/ca-certificates.crt";
  const char* bundle = Setting("CURL_CA_BUNDLE");
  if (bundle == nullptr) bundle = Setting("SSL_CERT_FILE");
  if (bundle == nullptr && exists(unpacked, absent)) bundle = unpacked.c_str();
  if (bundle != nullptr) {
    curl_easy_setopt(curl, CURLOPT_CAINFO, bundle);
    curl_easy_setopt(curl, CURLOPT_PROXY_CAINFO, bundle);
  }
  if (const char* folder = Setting("SSL_CERT_DIR")) {
    curl_easy_setopt(curl, CURLOPT_CAPATH, folder);
    curl_easy_setopt(curl, CURLOPT_PROXY_CAPATH, folder);
  }
}

Attempt Download(const char* url, const char* path) {
  const std::unique_ptr<CURL, void (*)(CURL*)> curl(curl_easy_init(), curl_easy_cleanup);
  std::FILE* file = std::fopen(path, "ab");
  if (file == nullptr) {
    std::perror(path);
    return {Outcome::kHopeless};
  }
  std::array<char, CURL_ERROR_SIZE> error{};
  curl_easy_setopt(curl.get(), CURLOPT_RESUME_FROM_LARGE, SizeOf(path));
  curl_easy_setopt(curl.get(), CURLOPT_URL, url);
  curl_easy_setopt(curl.get(), CURLOPT_WRITEDATA, file);
  curl_easy_setopt(curl.get(), CURLOPT_ERRORBUFFER, error.data());
  curl_easy_setopt(curl.get(), CURLOPT_USERAGENT, "eulerank");
  curl_easy_setopt(curl.get(), CURLOPT_FAILONERROR, 1L);
  curl_easy_setopt(curl.get(), CURLOPT_FOLLOWLOCATION, 1L);
  curl_easy_setopt(curl.get(), CURLOPT_MAXREDIRS, 10L);
  curl_easy_setopt(curl.get(), CURLOPT_CONNECTTIMEOUT, kPatienceSeconds);
  curl_easy_setopt(curl.get(), CURLOPT_LOW_SPEED_LIMIT, 1L);
  curl_easy_setopt(curl.get(), CURLOPT_LOW_SPEED_TIME, kPatienceSeconds);
  curl_easy_setopt(curl.get(), CURLOPT_NOPROGRESS, isatty(STDERR_FILENO) != 0 ? 0L : 1L);
  ChooseCertificates(curl.get());
  const CURLcode code = curl_easy_perform(curl.get());
  if (std::fclose(file) != 0 || code == CURLE_WRITE_ERROR) {
    std::perror(path);
    return {Outcome::kHopeless};
  }
  long status = 0;
  curl_easy_getinfo(curl.get(), CURLINFO_RESPONSE_CODE, &status);
  // 416: nothing lies beyond the file's end. The caller checks whether it is whole.
  if (code == CURLE_OK || status == 416) return {Outcome::kDone};

  std::cerr << url << ": " << (error[0] != '\0' ? error.data() : curl_easy_strerror(code)) << '\n';
  if (code == CURLE_PEER_FAILED_VERIFICATION || code == CURLE_SSL_CACERT_BADFILE) {
    std::cerr << "Install ca-certificates, or name a file of the certificates to trust, such as "
                 "your proxy's, in CURL_CA_BUNDLE or SSL_CERT_FILE.\n";
    return {Outcome::kHopeless};
  }
  if (status < 400 && (code == CURLE_RANGE_ERROR || code == CURLE_BAD_DOWNLOAD_RESUME))
    return {Outcome::kCannotResume};
  if (status / 100 == 4 && status != 408 && status != 429) return {Outcome::kHopeless};
  curl_off_t seconds = 0;
  curl_easy_getinfo(curl.get(), CURLINFO_RETRY_AFTER, &seconds);
  return {Outcome::kWorthAnother, std::chrono::seconds(std::max<curl_off_t>(seconds, 0))};
}

// False if the server asks for too long a wait.
bool WaitBeforeAnother(std::chrono::seconds asked, int failures) {
  if (asked.count() > 0) std::cerr << "the server asks us to wait " << asked.count() << " s\n";
  if (asked > kLongestWait) return false;
  std::this_thread::sleep_for(
      std::max<std::chrono::milliseconds>(asked, std::chrono::milliseconds(500 * failures)));
  return true;
}

bool DownloadWithRetries(const char* url, const char* path) {
  bool can_resume = true;  // until a try shows otherwise: many servers can without saying so
  curl_off_t furthest = SizeOf(path);
  for (int failures = 0; failures < kAttempts;) {
    const auto [outcome, retry_after] = Download(url, path);
    if (outcome == Outcome::kDone) return true;
    const curl_off_t size = SizeOf(path);
    failures = size > furthest ? 0 : failures + 1;
    furthest = std::max(furthest, size);
    can_resume = can_resume && outcome != Outcome::kCannotResume;
    if (!can_resume || size == 0) std::remove(path);
    if (outcome == Outcome::kHopeless) return false;
    if (failures < kAttempts && !WaitBeforeAnother(retry_after, failures)) return false;
  }
  return false;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "This is a part of `eulerank datasets fetch`: run that instead.\n";
    return 2;
  }
  return DownloadWithRetries(argv[1], argv[2]) ? 0 : 1;
}
