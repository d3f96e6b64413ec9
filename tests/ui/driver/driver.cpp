#include "tests/ui/driver/driver.h"

#include "tests/ui/driver/application.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QFileDialog>
#include <QPainter>

namespace inlay::test {
namespace {

/// Only a test that hangs takes this long.
constexpr std::chrono::seconds patience{120};

} // namespace

Driver::Driver() {
    startApplication();
    forgetUser();
    restart();
    dialogWatch_ = std::make_unique<QTimer>();
    dialogWatch_->callOnTimeout([this] {
        // A timer does not fire inside its own handler, and an answer may open the next dialog.
        QMetaObject::invokeMethod(
            dialogWatch_.get(), [this] { answerDialog(); }, Qt::QueuedConnection);
    });
    dialogWatch_->start(20);
}

Driver::~Driver() = default;

const Node& Driver::node(const QString& id) const {
    const Node* found = findNode(document().root, id);
    if (!found)
        throw std::runtime_error("there is no node " + id.toStdString());
    return *found;
}

Box Driver::boxOf(const QString& id) const {
    const Item* item = session().page().findLeaf(id);
    if (!item)
        throw std::runtime_error("the page does not show " + id.toStdString());
    return item->pose.box;
}

void Driver::restart() {
    const bool first = !window_;
    window_.reset();
    window_ = std::make_unique<ui::MainWindow>();
    if (first)
        window_->setGeometry(0, 0, 1280, 720);
    window_->show();
    window_->activateWindow();
    waitUntil([this] { return window_->isActiveWindow(); }, "the window is active");
}

void Driver::openPage(Size page, const QByteArray& rootJson) {
    open(scratch.write("poster.inlay", R"({"inlay": 1, "page": {"width": )" + QByteArray::number(page.w) +
                                           R"(, "height": )" + QByteArray::number(page.h) + R"(}, "root": )" +
                                           rootJson + "}"));
}

void Driver::open(const QString& path) {
    editor().files.open(path);
    settle();
}

void Driver::waitUntil(const std::function<bool()>& condition, const char* what) {
    const QDeadlineTimer deadline(patience);
    QTimer pulse;
    pulse.start(20);
    QCoreApplication::processEvents();
    while (!condition()) {
        if (deadline.hasExpired())
            throw std::runtime_error(std::string("waited in vain until ") + what);
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

void Driver::settle() const {
    waitUntil(
        [this] {
            const bool laidOut =
                session().playing() ? session().settled() : session().frameIsCurrent() || session().stopped();
            return !editor().files.busy() && !editor().jobs.busy() &&
                   (!canvas().isVisible() || (laidOut && canvas().view().atRest()));
        },
        "the editor settles");
    QCoreApplication::processEvents();
}

void Driver::onNextDialog(std::function<void()> answer) {
    answers_.push_back({[](QWidget& /*dialog*/) { return true; }, std::move(answer)});
}

void Driver::answerFileDialog(const QString& path) {
    const auto typePath = [path] {
        press("Ctrl+A");
        type(path);
        press("Return");
        // The first Return may only have closed the list of completions.
        if (qobject_cast<QFileDialog*>(QApplication::activeModalWidget()))
            press("Return");
    };
    answers_.push_back({[](QWidget& dialog) { return dialog.inherits("QFileDialog"); }, typePath});
}

void Driver::answerDialog() {
    QWidget* dialog = QApplication::activeModalWidget();
    if (answers_.empty() || !dialog || !answers_.front().suits(*dialog))
        return;
    const auto give = std::move(answers_.front().give);
    answers_.erase(answers_.begin());
    dialogWatch_->stop();
    dialog->activateWindow();
    QCoreApplication::processEvents();
    dialogWatch_->start();
    give();
}

QImage Driver::picture() const {
    QImage image = window_->grab().toImage();
    QPainter painter(&image);
    for (const bool popups : {false, true}) {
        for (QWidget* other : QApplication::topLevelWidgets()) {
            if (other == window_.get() || !other->isVisible() || (other->windowType() == Qt::Popup) != popups)
                continue;
            const QRect place(window_->mapFromGlobal(other->mapToGlobal(QPoint())), other->size());
            if (other->isModal())
                painter.fillRect(window_->rect(), QColor(0, 0, 0, 70));
            painter.drawPixmap(place.topLeft(), other->grab());
        }
    }
    return image;
}

void Driver::keepPicture(const QString& name) const {
    if (const QString folder = qEnvironmentVariable("INLAY_PICTURES"); !folder.isEmpty())
        picture().convertToFormat(QImage::Format_RGB32).save(folder + '/' + name + ".png");
}

} // namespace inlay::test
