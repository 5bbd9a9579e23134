// Downloads, from a server of the test's own on the loopback address.
#include <arpa/inet.h>
#include <sys/socket.h>
#include <unistd.h>

#include <atomic>
#include <chrono>
#include <mutex>
#include <thread>

#include "absl/strings/str_cat.h"
#include "support/files.h"
#include "support/program.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

// Answers requests with the given replies in turn, and then with the last again.
class ScriptedServer {
 public:
  explicit ScriptedServer(std::vector<std::string> replies) : replies_(std::move(replies)) {
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {inet_addr("127.0.0.1")}};
    auto* generic = reinterpret_cast<sockaddr*>(&address);
    socklen_t size = sizeof address;
    EXPECT_EQ(
        bind(socket_, generic, size) | listen(socket_, 4) | getsockname(socket_, generic, &size),
        0);
    url_ = absl::StrCat("http://127.0.0.1:", be16toh(address.sin_port), "/mirror/");
    thread_ = std::thread([this] { Serve(); });
  }

  ~ScriptedServer() {
    shutdown(socket_, SHUT_RDWR);
    thread_.join();
    close(socket_);
  }

  const std::string& url() const { return url_; }
  std::size_t requests() const { return requests_; }

  std::string last_request() const {
    const std::scoped_lock lock(mutex_);
    return last_request_;
  }

 private:
  void Serve() {
    for (int client = 0; (client = accept(socket_, nullptr, nullptr)) >= 0; close(client)) {
      std::string request;
      for (char c = 0; !request.ends_with("\r\n\r\n") && read(client, &c, 1) == 1;) request += c;
      const std::scoped_lock lock(mutex_);
      last_request_ = request;
      const std::string& reply = replies_[std::min(requests_++, replies_.size() - 1)];
      send(client, reply.data(), reply.size(), MSG_NOSIGNAL);
    }
  }

  std::vector<std::string> replies_;
  int socket_ = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0);
  std::string url_;
  std::atomic<std::size_t> requests_ = 0;
  mutable std::mutex mutex_;
  std::string last_request_;
  std::thread thread_;
};

std::string HttpReply(const std::string& status, const std::string& body) {
  return absl::StrCat("HTTP/1.1 ", status, "\r\nConnection: close\r\nContent-Length: ", body.size(),
                      "\r\n\r\n", body);
}

// Made up, with the counts that the manifest gives for CollegeMsg.
std::string GraphWithItsCounts(int edges = 20'296) {
  std::string text;
  for (int e = 0; e < edges; ++e)
    absl::StrAppend(&text, e % 1899, " ", (e + 1 + e / 1899) % 1899, "\n");
  return text;
}

ProgramResult FetchFrom(const ScriptedServer& server, const ScratchDir& data) {
  return RunProgram({"env", "no_proxy=127.0.0.1", EULERANK_PROGRAM, "datasets", "fetch",
                     "CollegeMsg", "--data-dir", data.path(), "--mirror", server.url()});
}

TEST(DatasetsFetch, FollowsRedirectsRetriesAndThenLeavesTheFileAlone) {
  const std::string whole = HttpReply("200 OK", GraphWithItsCounts());
  const ScriptedServer server(
      {whole.substr(0, 5000), HttpReply("302 Found\r\nLocation: /moved", ""), whole});  // no ranges
  const ScratchDir data;
  const auto listing = [&] {
    return RunEulerank({"datasets", "list", "--data-dir", data.path()}).out;
  };
  EXPECT_THAT(listing(), testing::ContainsRegex("CollegeMsg +missing"));
  EXPECT_EQ(FetchFrom(server, data).exit_status, 0);
  EXPECT_TRUE(FileContent(data / "CollegeMsg.txt.gz") == GraphWithItsCounts());
  EXPECT_THAT(listing(), testing::ContainsRegex("CollegeMsg +present"));
  EXPECT_THAT(FetchFrom(server, data).err, testing::HasSubstr("already present"));
  EXPECT_EQ(server.requests(), 4);
}

TEST(DatasetsFetch, KeepsALinkToAGraphThatIsOutOfReach) {
  const ScriptedServer server({HttpReply("200 OK", GraphWithItsCounts())});
  const ScratchDir data;
  create_symlink("unmounted/graph", data / "CollegeMsg.txt.gz");
  EXPECT_EQ(FetchFrom(server, data).exit_status, 0);
  EXPECT_EQ(read_symlink(data / "CollegeMsg.txt.gz.kept-1"), "unmounted/graph");
}

TEST(DatasetsFetch, KeepsNothingOfABadDownload) {
  const std::vector<std::tuple<std::string, const char*, std::size_t>> cases = {
      {HttpReply("200 OK", GraphWithItsCounts()).substr(0, 5000), "bytes", 4},
      {HttpReply("404 Not Found", ""), "404", 1},
      {HttpReply("200 OK", "<!DOCTYPE html><p>Sign in"), "web page", 1},
      {HttpReply("200 OK", GraphWithItsCounts(20'000)), "20000 edges, not 1899 and 20296", 1}};
  for (const auto& [reply, cause, requests] : cases) {
    const ScriptedServer server({reply});
    const ScratchDir data;
    const ProgramResult result = FetchFrom(server, data);
    EXPECT_EQ(result.exit_status, 1);
    EXPECT_THAT(result.err, testing::HasSubstr(cause));
    EXPECT_EQ(server.requests(), requests);
    EXPECT_TRUE(is_empty(data.path()));
  }
}

std::string RestFrom(std::size_t start, const std::string& body) {
  return HttpReply(absl::StrCat("206 Partial Content\r\nContent-Range: bytes ", start, "-",
                                body.size() - 1, "/", body.size()),
                   body.substr(start));
}

std::vector<std::string> NamesIn(const ScratchDir& folder) {
  std::vector<std::string> names;
  for (const auto& file : std::filesystem::directory_iterator(folder.path()))
    names.push_back(file.path().filename());
  return names;
}

TEST(DatasetsFetch, GoesOnFromWhereAnEarlierCommandBrokeOff) {
  const std::string graph = GraphWithItsCounts();
  const std::string whole = HttpReply("200 OK", graph);  // it does not say that it takes ranges
  const std::string busy = HttpReply("503 Service Unavailable", "");
  const ScriptedServer server({whole.substr(0, whole.size() - graph.size() + 5000), busy, busy,
                               busy, RestFrom(5000, graph)});
  const ScratchDir data;
  data.Write("CollegeMsg.txt.gz.mine.part", "the user's");
  data.Write("CollegeMsg.txt.gz.4711.part", "as the first release left them");
  EXPECT_THAT(FetchFrom(server, data).err, testing::HasSubstr("the same command resumes"));
  EXPECT_EQ(FetchFrom(server, data).exit_status, 0);
  EXPECT_THAT(server.last_request(), testing::HasSubstr("Range: bytes=5000-"));
  EXPECT_TRUE(FileContent(data / "CollegeMsg.txt.gz") == graph);
  EXPECT_THAT(NamesIn(data),
              testing::UnorderedElementsAre("CollegeMsg.txt.gz", "CollegeMsg.txt.gz.mine.part"));
}

TEST(DatasetsFetch, KeepsThePartWhenTheServerRefuses) {
  const std::string graph = GraphWithItsCounts();
  for (const char* refusal :
       {"403 Forbidden", "404 Not Found", "429 Too Many\r\nRetry-After: 3600"}) {
    const ScriptedServer server({HttpReply(refusal, "no"), RestFrom(5000, graph)});
    const ScratchDir data;
    data.Write("CollegeMsg.txt.gz.part", graph.substr(0, 5000));
    EXPECT_EQ(FetchFrom(server, data).exit_status, 1) << refusal;
    EXPECT_EQ(server.requests(), 1);
    EXPECT_EQ(FetchFrom(server, data).exit_status, 0) << refusal;
    EXPECT_TRUE(FileContent(data / "CollegeMsg.txt.gz") == graph);
  }
}

TEST(DatasetsFetch, WaitsAsLongAsTheServerAsks) {
  const ScriptedServer server({HttpReply("429 Too Many Requests\r\nRetry-After: 2", ""),
                               HttpReply("200 OK", GraphWithItsCounts())});
  const ScratchDir data;
  const auto start = std::chrono::steady_clock::now();
  const ProgramResult result = FetchFrom(server, data);
  EXPECT_GE(std::chrono::steady_clock::now() - start, std::chrono::seconds(2));
  EXPECT_EQ(result.exit_status, 0);
  EXPECT_THAT(result.err, testing::HasSubstr("wait 2 s"));
}

TEST(DatasetsFetch, StartsAfreshIfThePartCannotBeContinued) {
  const std::string graph = GraphWithItsCounts();
  const std::string whole = HttpReply("200 OK", graph);
  for (const std::string& first :
       {whole, RestFrom(12, graph), HttpReply("416 Range Not Satisfiable", "")}) {
    const ScriptedServer server({first, whole});
    const ScratchDir data;
    data.Write("CollegeMsg.txt.gz.part", "55555 66666\n");
    EXPECT_EQ(FetchFrom(server, data).exit_status, 0);
    EXPECT_TRUE(FileContent(data / "CollegeMsg.txt.gz") == graph);
    EXPECT_THAT(NamesIn(data), testing::SizeIs(1));
  }
}

TEST(Datasets, AFileThatWasCutShortIsNotPresent) {
  const ScriptedServer server({""});
  const ScratchDir data;
  data.Write("CollegeMsg.txt", GraphWithItsCounts(10'000));
  const ProgramResult listing = RunEulerank({"datasets", "list", "--data-dir", data.path()});
  EXPECT_EQ(listing.exit_status, 1);
  EXPECT_THAT(listing.out, testing::ContainsRegex("CollegeMsg +damaged"));
  EXPECT_EQ(FetchFrom(server, data).exit_status, 1);
  EXPECT_TRUE(FileContent(data / "CollegeMsg.txt") == GraphWithItsCounts(10'000));
  EXPECT_EQ(RunEulerank({"datasets", "list", "--data-dir", data / "typo"}).exit_status, 2);
}

TEST(RunFetch, DownloadsOnlyWhatTheChosenCellsLackAndFailsWithIt) {
  const ScriptedServer server(
      {HttpReply("404 Not Found", ""), HttpReply("200 OK", GraphWithItsCounts())});
  const ScratchDir scratch;
  const auto config =
      scratch.Write("c.yaml", "datasets: [CollegeMsg, Gplus2, Pokec]\nalgorithms: pd-u");
  const auto run = [&] {
    return RunProgram({"env", "no_proxy=127.0.0.1", EULERANK_PROGRAM, "run", config, "--fetch",
                       "--mirror", server.url(), "--filter", "College|Gplus", "--data-dir",
                       scratch / "new", "--out", scratch / "out", "--no-report"});
  };
  EXPECT_EQ(run().exit_status, 1);
  const ProgramResult second = run();
  EXPECT_EQ(second.exit_status, 0);
  EXPECT_THAT(second.err, testing::HasSubstr("[1/1] CollegeMsg/pd-u"));
  EXPECT_EQ(run().exit_status, 0);
  EXPECT_EQ(server.requests(), 2);
}

}  // namespace
}  // namespace eulerank::test
