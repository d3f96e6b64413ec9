#include "ui/worker/background.h"

#include "core/support/errors.h"

namespace inlay::ui {

Background::Background() {
    pool_.setMaxThreadCount(1);
}

Background::~Background() {
    cancel();
    pool_.waitForDone();
}

void Background::cancel() {
    std::exchange(stop_, {}).request_stop();
}

void Background::start(std::function<Answer(const std::stop_token&)> job, Failed failed) {
    ++jobs_;
    Q_EMIT started();
    pool_.start([this, job = std::move(job), failed = std::move(failed), stop = stop_.get_token()] {
        Answer answer;
        try {
            throwIfStopped(stop);
            answer = job(stop);
        } catch (const Cancelled&) {
            // There is nothing to tell.
        } catch (const std::exception& error) {
            answer = [failed, message = messageOf(error)] { failed(message); };
        }
        QMetaObject::invokeMethod(
            this,
            [this, answer = std::move(answer), stop] {
                --jobs_;
                if (answer && !stop.stop_requested())
                    answer();
            },
            Qt::QueuedConnection);
    });
}

QString messageOf(const std::exception& error) {
    return dynamic_cast<const std::bad_alloc*>(&error) ? QObject::tr("There is not enough memory.")
                                                       : QString::fromUtf8(error.what());
}

} // namespace inlay::ui
