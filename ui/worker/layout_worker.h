#pragma once

#include "core/compose/composition.h"
#include "ui/worker/mailbox.h"

#include <QObject>

#include <chrono>
#include <condition_variable>
#include <thread>

namespace inlay::ui {

using FramePtr = std::shared_ptr<const Frame>;

struct LayoutRequest {
    Document document;
    /// Start from where the last frame left things, and not from the document's own results.
    bool resume = true;
    /// One of a quick series, as from a slider. It lets the request before it show a frame first.
    bool streaming = false;
    bool dragging = false;
    bool hints = false;
    QString device; ///< as in ComposeOptions
};

/// Composes snapshots of a document on a thread of its own, at a pace that can be watched. The newest request
/// wins. Each view of a document has one, and they may share a library.
class LayoutWorker : public QObject {
    Q_OBJECT
public:
    explicit LayoutWorker(std::shared_ptr<MediaLibrary> media);
    ~LayoutWorker() override;

    void request(LayoutRequest request);
    /// Drops every request so far, also in mid-load.
    void cancel();

    /// While paused, a request gives only its first frame.
    void setPlaying(bool playing);
    bool playing() const { return playing_; }
    /// Pauses, and advances by one step.
    void stepOnce();

Q_SIGNALS:
    /// `current` is false for a frame of a streaming series that has moved on since.
    void frameReady(const inlay::ui::FramePtr& frame, bool current);
    void progressed(int done, int total);
    void failed(const QString& message);

private:
    using Clock = std::chrono::steady_clock;

    struct Job {
        LayoutRequest request;
        std::uint64_t serial;
        std::stop_token stop;
    };

    void serve(const std::stop_token& quit);
    void run(Job job);
    /// Waits for the next frame's turn, and returns its number of steps, or 0 if the run is over.
    int awaitSteps(const Job& job, int pace);
    void publish(const Composition& composition, std::uint64_t serial);
    /// Calls `tell` on the GUI thread, unless the request is stale by then.
    void post(std::uint64_t serial, std::function<void()> tell);

    std::shared_ptr<MediaLibrary> media_;
    Mailbox mailbox_;

    // The GUI thread's.
    std::uint64_t newest_ = 0;
    std::uint64_t oldestWanted_ = 0;
    std::stop_source stop_;

    // The worker thread's.
    LayoutResults results_;
    Clock::time_point nextFrame_;

    // Changed under the mutex.
    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::optional<Job> pending_;
    bool playing_ = true;
    int stepsAsked_ = 0;

    std::jthread thread_;
};

} // namespace inlay::ui
