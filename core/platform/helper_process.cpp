#include "core/platform/helper_process.h"

#include "core/platform/installation.h"

#include <QFile>

#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <fstream>
#include <system_error>

namespace inlay {
namespace {

/// JavaScriptCore reserves many gigabytes of addresses that it never uses, and dies at once if it may not.
std::string whyHelperEnded() {
    std::string message = "the chart helper ended unexpectedly";
    for (const auto& [resource, command] :
         {std::pair(RLIMIT_AS, "ulimit -v"), std::pair(RLIMIT_DATA, "ulimit -d")}) {
        if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
            return message + ", most likely because memory is limited to " +
                   std::to_string(limit.rlim_cur >> 20) + " MB (" + command +
                   "): its JavaScript engine reserves far more than it uses, so lift that limit";
        }
    }
    return message;
}

[[noreturn]] void failToStart(const QByteArray& program, int error) {
    throw HelperFailure("cannot start " + program.toStdString() + ": " +
                        std::generic_category().message(error));
}

bool isTransient(int error) {
    return error == EAGAIN || error == EINTR;
}

} // namespace

HelperProcess::HelperProcess() {
    QByteArray program = QFile::encodeName(helperPath("inlay-chart"));
    QByteArray scripts = QFile::encodeName(dataPath("chart"));

    // Unlike a pipe, a socket pair can be written to without risking SIGPIPE.
    std::array<int, 2> ends{};
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
        failToStart(program, errno);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    const std::array<char*, 3> arguments{program.data(), scripts.data(), nullptr};
    const int error = posix_spawn(&pid_, program.data(), &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);

    close(ends[1]);
    if (error != 0) {
        close(ends[0]);
        failToStart(program, error);
    }
    channel_ = ends[0];
}

HelperProcess::~HelperProcess() {
    kill(pid_, SIGKILL);
    close(channel_);
    while (waitpid(pid_, nullptr, 0) < 0 && errno == EINTR) {
    }
}

void HelperProcess::post(const QByteArray& line) {
    outgoing_.append(line).append('\n');
}

std::optional<QByteArray> HelperProcess::exchange(std::chrono::milliseconds patience) {
    sendSome();
    pollfd events{channel_, static_cast<short>(outgoing_.isEmpty() ? POLLIN : POLLIN | POLLOUT), 0};
    if (poll(&events, 1, static_cast<int>(patience.count())) > 0)
        receiveSome();
    return takeLine();
}

bool HelperProcess::hasEnded() const {
    pollfd events{channel_, POLLRDHUP, 0};
    return poll(&events, 1, 0) > 0;
}

std::int64_t HelperProcess::residentBytes() const {
    std::int64_t reservedPages = 0;
    std::int64_t residentPages = 0;
    std::ifstream("/proc/" + std::to_string(pid_) + "/statm") >> reservedPages >> residentPages;
    return residentPages * sysconf(_SC_PAGESIZE);
}

std::chrono::nanoseconds HelperProcess::timeKeptWaiting() const {
    std::int64_t running = 0;
    std::int64_t waiting = 0;
    std::ifstream("/proc/" + std::to_string(pid_) + "/schedstat") >> running >> waiting;
    return std::chrono::nanoseconds(waiting);
}

void HelperProcess::sendSome() {
    if (outgoing_.isEmpty())
        return;
    const ssize_t sent = send(channel_, outgoing_.constData(), outgoing_.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
    if (sent >= 0)
        outgoing_.remove(0, sent);
    else if (!isTransient(errno))
        throw HelperFailure(whyHelperEnded());
}

void HelperProcess::receiveSome() {
    std::array<char, std::size_t{1} << 16> buffer;
    const ssize_t received = recv(channel_, buffer.data(), buffer.size(), MSG_DONTWAIT);
    if (received > 0)
        incoming_.append(buffer.data(), received);
    else if (received == 0 || !isTransient(errno))
        throw HelperFailure(whyHelperEnded());
}

std::optional<QByteArray> HelperProcess::takeLine() {
    const qsizetype end = incoming_.indexOf('\n', searched_);
    searched_ = end < 0 ? incoming_.size() : 0;
    if (end < 0)
        return std::nullopt;
    QByteArray line = incoming_.first(end);
    incoming_ = incoming_.sliced(end + 1);
    return line;
}

} // namespace inlay
