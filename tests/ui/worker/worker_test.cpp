#include "core/document/fields/content.h"
#include "core/document/fields/group.h"
#include "core/document/fields/leaf.h"
#include "core/support/errors.h"
#include "tests/ui/driver/application.h"
#include "tests/ui/editor_test.h"

#include <QCoreApplication>

#include <random>

// These race on purpose, and are the ones to run under ThreadSanitizer.

namespace inlay::test {
namespace {

using ui::FramePtr;
using ui::LayoutWorker;

/// A row of wireframes that closes up. Its page's width tells its frames apart.
Document rowOnPage(double width) {
    Document document = blankDocument();
    document.setPageSize({width, 300});
    document.root.set(field::layout, Layout::Content);
    document.root.set(field::flow, Flow::Horizontal);
    document.root.set(field::gap, 60);
    for (int i = 0; i < 4; ++i) {
        Node& wireframe = document.root.children.emplace_back();
        wireframe.id = QString::number(i);
        wireframe.set(field::placeholder, Placeholder::Arc);
    }
    return document;
}

class Worker : public testing::Test {
protected:
    Worker() {
        startApplication();
        worker = std::make_unique<LayoutWorker>(media);
        QObject::connect(worker.get(), &LayoutWorker::frameReady, worker.get(),
                         [this](const FramePtr& frame, bool current) {
                             widths.push_back(frame->scene.pages.front().size.w);
                             finished = current && frame->settled;
                         });
    }

    void awaitEnd() {
        finished = false;
        Driver::waitUntil([this] { return finished; }, "the newest request settles");
    }

    std::shared_ptr<MediaLibrary> media = std::make_shared<MediaLibrary>();
    std::unique_ptr<LayoutWorker> worker;
    std::vector<double> widths;
    bool finished = false;
};

TEST_F(Worker, TheNewestOfRapidRequestsWinsAndFramesNeverGoBack) {
    std::mt19937 random(1);
    for (int width = 600; width <= 900; ++width) {
        worker->request({.document = rowOnPage(width),
                         .resume = random() % 4 != 0,
                         .streaming = random() % 8 != 0,
                         .dragging = width < 900});
        if (random() % 16 == 0)
            worker->stepOnce();
        if (random() % 4 == 0)
            worker->setPlaying(true);
        std::this_thread::sleep_for(std::chrono::microseconds(random() % 2000));
        QCoreApplication::processEvents();
    }
    worker->setPlaying(true);
    awaitEnd();
    EXPECT_TRUE(std::ranges::is_sorted(widths));
    EXPECT_EQ(widths.back(), 900);
}

TEST_F(Worker, ACancelledRequestIsNotHeardOfAgain) {
    worker->request({.document = rowOnPage(600)});
    Driver::waitUntil([this] { return !widths.empty(); }, "it runs");
    worker->cancel();
    widths.clear();
    worker->request({.document = rowOnPage(700), .streaming = true});
    awaitEnd();
    EXPECT_THAT(widths, testing::Each(700));
}

TEST_F(Worker, WatchingARunDoesNotChangeItsResult) {
    FramePtr last;
    QObject::connect(worker.get(), &LayoutWorker::frameReady, worker.get(),
                     [&last](const FramePtr& frame) { last = frame; });
    worker->request({.document = rowOnPage(800), .resume = false});
    awaitEnd();
    EXPECT_TRUE(last->results == compose(rowOnPage(800), *media).results);
}

TEST_F(Worker, CanBeDestroyedAtAnyMoment) {
    std::mt19937 random(2);
    int heard = 0;
    for (int round = 0; round < 40; ++round) {
        LayoutWorker brief(media);
        QObject::connect(&brief, &LayoutWorker::frameReady, &brief, [&heard] { ++heard; });
        brief.setPlaying(round % 3 != 0);
        brief.request({.document = rowOnPage(600 + round % 5)});
        std::this_thread::sleep_for(std::chrono::microseconds(random() % 30'000));
    }
    QCoreApplication::processEvents();
    EXPECT_EQ(heard, 0);
}

TEST_F(Worker, BackgroundJobsAnswerInOrderUnlessCancelled) {
    ui::Background jobs;
    QStringList answers;
    const auto note = [&answers](const QString& answer) { answers.append(answer); };
    jobs.run([](const std::stop_token& /*stop*/) { return QString("cancelled"); }, note, note);
    jobs.cancel();
    jobs.run([](const std::stop_token& /*stop*/) -> QString { throw InputError("failed"); }, note, note);
    jobs.run([](const std::stop_token& /*stop*/) { return QString("done"); }, note, note);
    Driver::waitUntil([&jobs] { return !jobs.busy(); }, "all have answered");
    EXPECT_EQ(answers, (QStringList{"failed", "done"}));
}

class WorkerInTheWindow : public EditorTest {};

TEST_F(WorkerInTheWindow, SurvivesACloseInMidRunAndInMidDrag) {
    for (const bool dragging : {false, true}) {
        openPage({900, 300}, R"({"flow": "horizontal", "gap": 90, "children": [
            {"placeholder": "arc"}, {"placeholder": "bar"}, {"placeholder": "map"}]})");
        press("3");
        waitUntil([this] { return session().frameIsCurrent(); }, "the layout starts");
        if (dragging) {
            mouseDown(boxOf("bar").centre());
            mouseMove({200, 100});
        }
        restart();
        clickOn(window(), QPoint(2, 300));
        EXPECT_FALSE(editor().files.isOpen());
    }
}

} // namespace
} // namespace inlay::test
