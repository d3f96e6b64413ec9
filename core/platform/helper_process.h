#pragma once

#include <QByteArray>

#include <sys/types.h>

#include <chrono>
#include <cstdint>
#include <optional>
#include <stdexcept>

namespace inlay {

/// The helper is of no more use. The message says why, in words for the user.
class HelperFailure : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A running inlay-chart, and the lines to and from it. It needs no event loop, and any one thread at a time
/// may use it. Throws HelperFailure.
class HelperProcess {
public:
    HelperProcess();
    /// Kills it.
    ~HelperProcess();
    HelperProcess(const HelperProcess&) = delete;
    HelperProcess& operator=(const HelperProcess&) = delete;

    /// Queues a line, which exchange() sends.
    void post(const QByteArray& line);
    /// Sends and receives for at most `patience`, and returns the next line if it is complete.
    std::optional<QByteArray> exchange(std::chrono::milliseconds patience);

    bool hasEnded() const;
    std::int64_t residentBytes() const;
    /// How long, all told, it was ready to run while other programs had the processors.
    std::chrono::nanoseconds timeKeptWaiting() const;

private:
    void sendSome();
    void receiveSome();
    std::optional<QByteArray> takeLine();

    pid_t pid_ = 0;
    int channel_ = -1;
    QByteArray outgoing_;
    QByteArray incoming_;
    qsizetype searched_ = 0; ///< how much of `incoming_` is known to hold no line end
};

} // namespace inlay
