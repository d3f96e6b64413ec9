#include "ui/worker/layout_worker.h"

#include "core/platform/thread_priority.h"
#include "core/support/errors.h"
#include "ui/worker/background.h"

namespace inlay::ui {
namespace {

constexpr std::chrono::milliseconds framePeriod{16};
/// Steps to a frame grow by this factor, so that a thousand take about 80 frames.
constexpr double paceGrowth = 1.05;
constexpr double fastestPace = 10'000;
/// Neighbours must keep up with the pointer.
constexpr int draggingPace = 6;

} // namespace

LayoutWorker::LayoutWorker(std::shared_ptr<MediaLibrary> media)
    : media_(std::move(media)), thread_([this](const std::stop_token& quit) { serve(quit); }) {}

LayoutWorker::~LayoutWorker() {
    thread_.request_stop();
    stop_.request_stop();
}

void LayoutWorker::request(LayoutRequest request) {
    if (!request.streaming)
        cancel();
    ++newest_;
    const std::scoped_lock lock(mutex_);
    if (request.resume && pending_ && !pending_->request.resume) {
        request.resume = false;
        request.document.results = pending_->request.document.results;
    }
    pending_ = Job{std::move(request), newest_, stop_.get_token()};
    wake_.notify_all();
}

void LayoutWorker::cancel() {
    oldestWanted_ = newest_ + 1;
    std::exchange(stop_, {}).request_stop();
}

void LayoutWorker::setPlaying(bool playing) {
    const std::scoped_lock lock(mutex_);
    playing_ = playing;
    stepsAsked_ = 0;
    wake_.notify_all();
}

void LayoutWorker::stepOnce() {
    const std::scoped_lock lock(mutex_);
    playing_ = false;
    ++stepsAsked_;
    wake_.notify_all();
}

void LayoutWorker::serve(const std::stop_token& quit) {
    lowerThreadPriority();
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, quit, [this] { return pending_.has_value(); }) && !quit.stop_requested()) {
        Job job = *std::exchange(pending_, std::nullopt);
        const std::uint64_t serial = job.serial;
        lock.unlock();
        try {
            run(std::move(job));
        } catch (const Cancelled&) {
            // A newer request is waiting.
        } catch (const std::exception& error) {
            post(serial, [this, message = messageOf(error)] { Q_EMIT failed(message); });
        }
        lock.lock();
    }
}

void LayoutWorker::run(Job job) {
    LayoutRequest& request = job.request;
    if (request.resume)
        request.document.results = results_;
    else
        results_ = request.document.results;

    const auto progress = [this, serial = job.serial](int done, int total) {
        post(serial, [this, done, total] { Q_EMIT progressed(done, total); });
    };
    Composition composition(std::move(request.document), *media_,
                            {.stop = job.stop,
                             .dragging = request.dragging,
                             .hints = request.hints,
                             .progress = progress,
                             .device = request.device});

    const auto advance = [&composition](int steps) {
        const Clock::time_point deadline = Clock::now() + framePeriod;
        for (int i = 0; i < steps && !composition.settled() && (i == 0 || Clock::now() < deadline); ++i)
            composition.step();
    };
    // The next request of a series may come before the second frame, so the first must already gain ground.
    // A device's first frame carries its boxes, which must move before any chart is drawn.
    std::unique_lock lock(mutex_);
    const bool headStart = request.streaming && playing_ && request.device.isEmpty();
    lock.unlock();
    advance(headStart ? draggingPace : 0);
    publish(composition, job.serial);

    for (double pace = request.dragging ? draggingPace : 1; !composition.settled();
         pace = std::min(pace * paceGrowth, fastestPace)) {
        const int steps = awaitSteps(job, static_cast<int>(pace));
        if (steps == 0)
            return;
        advance(steps);
        publish(composition, job.serial);
    }
}

int LayoutWorker::awaitSteps(const Job& job, int pace) {
    std::unique_lock lock(mutex_);
    wake_.wait(lock, job.stop, [this] { return pending_ || playing_ || stepsAsked_ > 0; });
    if (pending_ || job.stop.stop_requested())
        return 0;
    if (playing_)
        return pace;
    --stepsAsked_;
    return 1;
}

void LayoutWorker::publish(const Composition& composition, std::uint64_t serial) {
    auto frame = std::make_shared<const Frame>(composition.frame());
    results_ = frame->results;
    std::this_thread::sleep_until(nextFrame_);
    nextFrame_ = Clock::now() + framePeriod;
    post(serial, [this, frame = std::move(frame), serial] { Q_EMIT frameReady(frame, serial == newest_); });
}

void LayoutWorker::post(std::uint64_t serial, std::function<void()> tell) {
    mailbox_.post([this, serial, tell = std::move(tell)] {
        if (serial >= oldestWanted_)
            tell();
    });
}

} // namespace inlay::ui
