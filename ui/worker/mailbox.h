#pragma once

#include <QObject>

#include <deque>
#include <functional>
#include <mutex>

namespace inlay::ui {

/// Carries calls from any thread to its own, in order. Unlike a functor in Qt's queue, they cross under a
/// lock that ThreadSanitizer can see.
class Mailbox : public QObject {
    Q_OBJECT

public:
    Mailbox();

    void post(std::function<void()> call);

Q_SIGNALS:
    void posted();

private:
    void deliverOne();

    std::mutex mutex_;
    std::deque<std::function<void()>> calls_;
};

} // namespace inlay::ui
