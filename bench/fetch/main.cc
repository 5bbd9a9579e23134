// eulerank-fetch URL FILE: the downloading half of `eulerank datasets fetch`.
#include <curl/curl.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <cstdio>
#include <iostream>
#include <memory>
#include <thread>

namespace {

constexpr int kAttempts = 3;
constexpr long kPatienceSeconds = 30;

enum class Attempt { kDone, kWorthAnother, kHopeless };

Attempt Download(const char* url, const char* path) {
  const std::unique_ptr<CURL, void (*)(CURL*)> curl(curl_easy_init(), curl_easy_cleanup);
  std::FILE* file = std::fopen(path, "wb");
  if (file == nullptr) {
    std::perror(path);
    return Attempt::kHopeless;
  }
  std::array<char, CURL_ERROR_SIZE> error{};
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
  if (code == CURLE_OK) return Attempt::kDone;

  std::cerr << url << ": " << (error[0] != '\0' ? error.data() : curl_easy_strerror(code)) << '\n';
  long status = 0;
  curl_easy_getinfo(curl.get(), CURLINFO_RESPONSE_CODE, &status);
  const bool refused = status / 100 == 4 && status != 408 && status != 429;
  return refused ? Attempt::kHopeless : Attempt::kWorthAnother;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "This is a part of `eulerank datasets fetch`: run that instead.\n";
    return 2;
  }
  for (int attempt = 1;; ++attempt) {
    const Attempt result = Download(argv[1], argv[2]);
    if (result == Attempt::kDone) return 0;
    if (result == Attempt::kHopeless || attempt == kAttempts) return 1;
    std::this_thread::sleep_for(std::chrono::milliseconds(500 * attempt));
  }
}
