#include "ui/worker/background.h"

#include "core/platform/thread_priority.h"
#include "core/support/errors.h"
#include "ui/worker/mailbox.h"

#include <QCoreApplication>
#include <QPointer>

#include <condition_variable>
#include <thread>

namespace inlay::ui {

/// The thread, which may have to outlast its Background.
class Background::Lane : public Mailbox {
public:
    static constexpr auto retiredName = "retired lane";

    Lane() : thread_([this](const std::stop_token& quit) { serve(quit); }) { setParent(qApp); }

    void add(std::function<void()> job) {
        const std::scoped_lock lock(mutex_);
        jobs_.push_back(std::move(job));
        wake_.notify_one();
    }

    void retire() {
        setObjectName(retiredName);
        add([this] { post([this] { deleteLater(); }); });
    }

private:
    void serve(const std::stop_token& quit) {
        lowerThreadPriority();
        std::unique_lock lock(mutex_);
        while (wake_.wait(lock, quit, [this] { return !jobs_.empty(); }) && !quit.stop_requested()) {
            std::function<void()> job = std::move(jobs_.front());
            jobs_.pop_front();
            lock.unlock();
            std::exchange(job, {})();
            lock.lock();
        }
    }

    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::deque<std::function<void()>> jobs_;
    std::jthread thread_;
};

Background::Stragglers::~Stragglers() {
    qDeleteAll(qApp->findChildren<Mailbox*>(Lane::retiredName, Qt::FindDirectChildrenOnly));
}

Background::~Background() {
    cancel();
    if (lane_)
        lane_->retire();
}

void Background::cancel() {
    std::exchange(stop_, {}).request_stop();
}

void Background::start(std::function<Answer(const std::stop_token&)> job, Failed failed) {
    ++jobs_;
    Q_EMIT started();
    if (!lane_)
        lane_ = new Lane;
    lane_->add([self = QPointer(this), lane = lane_, job = std::move(job), failed = std::move(failed),
                stop = stop_.get_token()] {
        Answer answer;
        try {
            throwIfStopped(stop);
            answer = job(stop);
        } catch (const Cancelled&) {
            // There is nothing to tell.
        } catch (const std::exception& error) {
            answer = [failed, message = messageOf(error)] { failed(message); };
        }
        lane->post([self, answer = std::move(answer), stop] {
            if (self)
                --self->jobs_;
            if (answer && !stop.stop_requested())
                answer();
        });
    });
}

QString messageOf(const std::exception& error) {
    return dynamic_cast<const std::bad_alloc*>(&error) ? QObject::tr("There is not enough memory.")
                                                       : QString::fromUtf8(error.what());
}

} // namespace inlay::ui
