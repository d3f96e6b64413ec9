#pragma once

#include <QString>

#include <stdexcept>
#include <stop_token>

namespace inlay {

/// Something is wrong with a user's file or request. The message names the file and the cause.
class InputError : public std::runtime_error {
public:
    explicit InputError(const QString& message) : std::runtime_error(message.toStdString()) {}
    InputError(const QString& file, const QString& cause) : InputError(file + ": " + cause) {}

    QString message() const { return QString::fromUtf8(what()); }
};

/// A failure that is not the input's fault, and may not happen a second time.
class PassingError : public InputError {
public:
    using InputError::InputError;
};

/// Unwinds work whose result is no longer wanted.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

inline void throwIfStopped(const std::stop_token& stop) {
    if (stop.stop_requested())
        throw Cancelled();
}

} // namespace inlay
