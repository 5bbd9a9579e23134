// eulerank-fetch URL FILE: the downloading half of `eulerank datasets fetch`.
//
// It goes on from where FILE ends. After a failure FILE is left only if it can go on from there.
#include <curl/curl.h>
#include <strings.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <cstdio>
#include <filesystem>
#include <iostream>
#include <memory>
#include <string_view>
#include <thread>

namespace {

constexpr int kAttempts = 3;  // in a row that bring nothing
constexpr long kPatienceSeconds = 30;

enum class Attempt { kDone, kWorthAnother, kHopeless };

curl_off_t SizeOf(const char* path) {
  std::error_code error;
  const std::uintmax_t size = std::filesystem::file_size(path, error);
  return error ? 0 : static_cast<curl_off_t>(size);
}

std::size_t NoteRanges(char* header, std::size_t /*one*/, std::size_t size, void* takes_ranges) {
  constexpr std::string_view kRanges = "accept-ranges: bytes";
  if (size >= kRanges.size() && strncasecmp(header, kRanges.data(), kRanges.size()) == 0) {
    *static_cast<bool*>(takes_ranges) = true;
  }
  return size;
}

Attempt Download(const char* url, const char* path) {
  const std::unique_ptr<CURL, void (*)(CURL*)> curl(curl_easy_init(), curl_easy_cleanup);
  std::FILE* file = std::fopen(path, "ab");
  if (file == nullptr) {
    std::perror(path);
    return Attempt::kHopeless;
  }
  std::array<char, CURL_ERROR_SIZE> error{};
  bool takes_ranges = false;
  curl_easy_setopt(curl.get(), CURLOPT_RESUME_FROM_LARGE, SizeOf(path));
  curl_easy_setopt(curl.get(), CURLOPT_HEADERFUNCTION, NoteRanges);
  curl_easy_setopt(curl.get(), CURLOPT_HEADERDATA, &takes_ranges);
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
  const CURLcode code = curl_easy_perform(curl.get());
  if (std::fclose(file) != 0 || code == CURLE_WRITE_ERROR) {
    std::perror(path);
    return Attempt::kHopeless;
  }
  long status = 0;
  curl_easy_getinfo(curl.get(), CURLINFO_RESPONSE_CODE, &status);
  // 416: nothing lies beyond the file's end. The caller checks whether it is whole.
  if (code == CURLE_OK || status == 416) return Attempt::kDone;

  std::cerr << url << ": " << (error[0] != '\0' ? error.data() : curl_easy_strerror(code)) << '\n';
  if (code == CURLE_RANGE_ERROR || (status == 200 && !takes_ranges)) std::remove(path);
  const bool refused = status / 100 == 4 && status != 408 && status != 429;
  return refused ? Attempt::kHopeless : Attempt::kWorthAnother;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "This is a part of `eulerank datasets fetch`: run that instead.\n";
    return 2;
  }
  curl_off_t furthest = SizeOf(argv[2]);
  for (int attempt = 1;; ++attempt) {
    const Attempt result = Download(argv[1], argv[2]);
    if (result == Attempt::kDone) return 0;
    const curl_off_t size = SizeOf(argv[2]);
    if (size > furthest) {
      furthest = size;
      attempt = 0;
    }
    if (result == Attempt::kHopeless || attempt == kAttempts) {
      if (result == Attempt::kHopeless || size == 0) std::remove(argv[2]);
      return 1;
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(500 * attempt));
  }
}
