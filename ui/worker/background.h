#pragma once

#include <QObject>

#include <functional>
#include <memory>
#include <stop_token>

namespace inlay::ui {

/// Runs slow jobs off the GUI thread, one at a time and in order, and answers on the GUI thread.
/// Destroying it drops the jobs that have not begun and every answer, and does not wait for the one that has.
class Background : public QObject {
    Q_OBJECT
public:
    using Failed = std::function<void(const QString& message)>;

    /// Its end waits for the jobs that have outlived their Background.
    struct Stragglers {
        ~Stragglers();
    };

    ~Background() override;

    /// Calls `done(work(stop))`, or `failed` with what `work` threw. A cancelled job calls neither.
    template <class Work, class Done>
    void run(Work work, Done done, Failed failed) { // NOLINT(performance-unnecessary-value-param): moved
        start(
            [work = std::move(work), done = std::move(done)](const std::stop_token& stop) -> Answer {
                return [done, result = work(stop)]() mutable { done(std::move(result)); };
            },
            std::move(failed));
    }

    /// Stops every job so far.
    void cancel();
    /// Whether a job has yet to answer.
    bool busy() const { return jobs_ > 0; }

Q_SIGNALS:
    void started();

private:
    class Lane;
    using Answer = std::function<void()>;

    void start(std::function<Answer(const std::stop_token&)> job, Failed failed);

    int jobs_ = 0;
    std::stop_source stop_;
    Lane* lane_ = nullptr; ///< made for the first job; the application's child
};

/// What to tell the user about an exception.
QString messageOf(const std::exception& error);

} // namespace inlay::ui
