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
    pool_.start([this, job = std::move(job), failed = std::move(failed), stop = stop_.get_token()] {
        Answer answer;
        try {
            throwIfStopped(stop);
            answer = job(stop);
        } catch (const Cancelled&) {
            return;
        } catch (const std::exception& error) {
            answer = [failed, message = messageOf(error)] { failed(message); };
        }
        QMetaObject::invokeMethod(
            this,
            [answer = std::move(answer), stop] {
                if (!stop.stop_requested())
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
