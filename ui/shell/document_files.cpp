#include "ui/shell/document_files.h"

#include "core/document/document_file.h"
#include "core/document/format.h"
#include "core/import/multi_view.h"
#include "core/publish/publish.h"
#include "core/support/errors.h"
#include "ui/session/session.h"
#include "ui/shell/recent_files.h"
#include "ui/widgets/typing.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace inlay::ui {
namespace {

/// How long a sample shows its starting arrangement.
constexpr std::chrono::milliseconds samplePauseTime{700};

/// Past this, the editor saves a zip, which is quicker and a quarter smaller.
constexpr std::int64_t mostJsonBytes = 32 << 20;

QString fileNameOf(const QString& path) {
    return QFileInfo(path).fileName();
}

std::function<Document()> opener(const QString& path, const Session& session) {
    return [path, media = session.media()] { return openViews(path, *media); };
}

} // namespace

DocumentFiles::DocumentFiles(Session& session, QWidget& window)
    : session_(session), window_(window), folder_(QDir::currentPath()) {
    samplePause_.setSingleShot(true);
    connect(&samplePause_, &QTimer::timeout, this, [this] { session_.setPlaying(true); });
    connect(&session, &Session::playingChanged, &samplePause_, &QTimer::stop);
}

template <class Work, class Done>
void DocumentFiles::runJob(Background& lane, const QString& failure, Work work, Done done,
                           const Next& failed) {
    lane.run(std::move(work), std::move(done), [this, failure, failed](const QString& cause) {
        if (failed)
            failed();
        report(failure, cause);
    });
}

void DocumentFiles::report(const QString& failure, const QString& cause) {
    auto* box = new QMessageBox(QMessageBox::NoIcon, tr("Inlay"), failure + "\n\n" + cause, QMessageBox::Ok,
                                &window_);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void DocumentFiles::adopt(Document document, const QString& name, const QString& path, const QString& stamp) {
    reading_.cancel();
    known_ = std::make_shared<KnownFile>(path, stamp);
    name_ = name;
    path_ = path;
    session_.load(std::move(document));
    Q_EMIT changed();
}

void DocumentFiles::startBlank() {
    whenSafeToLeave([this] { adopt(blankDocument(), tr("Untitled"), {}); });
}

void DocumentFiles::close() {
    whenSafeToLeave([this] { adopt(blankDocument(), {}, {}); });
}

void DocumentFiles::read(std::function<Document()> load, const QString& name,
                         const std::function<void(Document)>& show) {
    reading_.cancel();
    runJob(
        reading_, tr("“%1” could not be opened.").arg(name),
        [load = std::move(load)](const std::stop_token& /*stop*/) { return load(); },
        // Asking comes last, so that a file that fails costs nothing and edits made meanwhile count.
        [this, show](const Document& document) { whenSafeToLeave([show, document] { show(document); }); });
}

void DocumentFiles::open(const QString& path) {
    const QFileInfo file(path);
    if (file.isDir()) {
        whenSafeToLeave([this, path] {
            adopt(blankDocument(), tr("Untitled"), {});
            import({path}, {});
        });
        return;
    }
    // The stamp is taken first, so that a change during the reading is noticed.
    const auto stamp = std::make_shared<QString>();
    const auto load = [stamp, path = file.absoluteFilePath(),
                       open = opener(file.absoluteFilePath(), session_)] {
        *stamp = stampOf(path);
        return open();
    };
    read(load, file.fileName(), [this, file, stamp](Document document) {
        folder_ = file.absolutePath();
        addRecentFile(file.absoluteFilePath());
        // Saving must never overwrite the picture or chart that a document was made from.
        const bool own = isDocumentFile(file.fileName());
        adopt(std::move(document), file.fileName(), own ? file.absoluteFilePath() : QString(), *stamp);
    });
}

void DocumentFiles::openSample(const QString& path, const QString& title) {
    read(opener(path, session_), title, [this, title](Document document) {
        document.results.clear();
        adopt(std::move(document), title, {});
        session_.setPlaying(false);
        connect(
            &session_, &Session::frameChanged, this, [this] { samplePause_.start(samplePauseTime); },
            Qt::SingleShotConnection);
    });
}

void DocumentFiles::openUnsaved(std::function<Document()> load, const QString& name, const QString& path,
                                const QString& stamp, const Next& opened) {
    read(std::move(load), name, [this, name, path, stamp, opened](Document document) {
        if (!document.folder.isEmpty() && !path.isEmpty())
            folder_ = document.folder;
        adopt(std::move(document), name, path, stamp);
        session_.history().resetClean();
        opened();
    });
}

void DocumentFiles::reload(bool replaceUnsaved, const Next& refused) {
    const auto load = [path = path_](const std::stop_token& /*stop*/) {
        const QString stamp = stampOf(path);
        return std::pair(loadDocument(path), stamp);
    };
    const auto take = [this, replaceUnsaved, refused](const std::pair<Document, QString>& loaded) {
        if (!replaceUnsaved && (!session_.history().isClean() || session_.dragging()))
            return refused();
        known_ = std::make_shared<KnownFile>(path_, loaded.second);
        session_.editWithResults(tr("Reload"), [&loaded](Document& document) { document = loaded.first; });
        session_.history().setClean();
        Q_EMIT changed();
        Q_EMIT session_.noticed(
            tr("%1 was changed by something else, and has been loaded again.").arg(name_));
    };
    reading_.run(load, take, [this, refused](const QString& cause) {
        refused();
        Q_EMIT session_.noticed(cause);
    });
}

void DocumentFiles::import(const QStringList& paths, const Destination& destination) {
    if (const auto document = std::ranges::find_if(paths, isDocumentFile); document != paths.end()) {
        open(*document);
        return;
    }
    if (!isOpen())
        adopt(blankDocument(), tr("Untitled"), {});
    Q_EMIT session_.noticed(tr("Reading files…"));
    runJob(
        reading_, tr("Nothing was added."),
        [paths, media = session_.media()](const std::stop_token& stop) {
            return readDropped(paths, *media, stop);
        },
        [this, destination](std::vector<Newcomer> newcomers) {
            Q_EMIT session_.noticed(newcomers.size() == 1 ? tr("Added 1 element.")
                                                          : tr("Added %1 elements.").arg(newcomers.size()));
            session_.add(tr("Add files"), std::move(newcomers), destination);
        });
}

void DocumentFiles::save(const Next& next) {
    const QString path = savingTo_.isEmpty() ? path_ : savingTo_;
    path.isEmpty() ? saveAs(next) : saveTo(path, next);
}

void DocumentFiles::saveAs(const Next& next) {
    if (const QString path = askForTarget(tr("Save As"), {tr("Inlay document"), "inlay"}, &window_);
        !path.isEmpty())
        saveTo(path, next, true);
}

void DocumentFiles::saveTo(const QString& path, const Next& next, bool replaceChanges) {
    const auto write = [path, replaceChanges, known = known_, snapshot = session_.snapshot(),
                        complete = session_.frameIsCurrent(),
                        media = session_.media()](const std::stop_token& /*stop*/) {
        // Files that were linked a moment ago have no copies yet.
        const Document document =
            complete ? snapshot : withResults(snapshot, Composition(snapshot, *media).frame());
        return known->save(path, replaceChanges, [&] { saveDocument(document, path, {mostJsonBytes}); });
    };
    const auto unsaved = [this] {
        savingTo_.clear();
        session_.history().resetClean();
    };
    const auto written = [this, next, unsaved, file = path](bool saved) {
        if (!saved) {
            unsaved();
            askAboutChangedFile(next);
            return;
        }
        path_ = file;
        if (savingTo_ == file)
            savingTo_.clear();
        name_ = fileNameOf(file);
        addRecentFile(file);
        Q_EMIT changed();
        if (session_.history().isClean() && !writing_.busy())
            Q_EMIT nothingToLose();
        Q_EMIT session_.noticed(tr("Saved %1.").arg(name_));
        if (next)
            whenSafeToLeave(next);
    };
    savingTo_ = path;
    // Edits made while it is written count as unsaved.
    session_.endGesture();
    session_.history().setClean();
    runJob(writing_, tr("The document was not saved."), write, written, unsaved);
}

void DocumentFiles::askAboutChangedFile(const Next& next) {
    // Whatever waits to leave would ask a second question over this one.
    const Next then = next ? next : std::exchange(leaving_, {});
    auto* box = new QMessageBox(
        QMessageBox::NoIcon, tr("File changed"),
        tr("“%1” has been changed by something else since you opened or saved it.").arg(name_),
        QMessageBox::Cancel, &window_);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QPushButton* keepBoth = box->addButton(tr("Save &As…"), QMessageBox::AcceptRole);
    const QPushButton* replace = box->addButton(tr("&Replace It"), QMessageBox::DestructiveRole);
    box->setDefaultButton(keepBoth);
    connect(box, &QMessageBox::finished, this, [this, box, keepBoth, replace, then] {
        if (box->clickedButton() == replace)
            saveTo(path_, then, true);
        else if (box->clickedButton() == keepBoth)
            QMetaObject::invokeMethod(
                this, [this, then] { saveAs(then); }, Qt::QueuedConnection);
    });
    box->open();
}

void DocumentFiles::exportTo(const QString& path, ExportOptions options, const QString& device) {
    options.stop = exports_.get_token();
    if (options.title.isEmpty())
        options.title = QFileInfo(name_).completeBaseName();
    const auto write = [path, options, device, snapshot = session_.snapshot(),
                        media = session_.media()](const std::stop_token& /*stop*/) {
        bool flawless = true;
        const auto note = [&flawless](const std::vector<Problem>& problems) {
            flawless = std::ranges::none_of(problems, &Problem::isFault);
            return true;
        };
        publish(snapshot, {.paths = {path}, .options = options, .device = device, .accepts = note}, *media);
        return flawless;
    };
    Q_EMIT session_.noticed(tr("Exporting %1…").arg(fileNameOf(path)));
    runJob(writing_, tr("Nothing was exported."), write, [this, path](bool flawless) {
        Q_EMIT session_.noticed((flawless ? tr("Exported %1.") : tr("Exported %1, with the problems listed."))
                                    .arg(fileNameOf(path)));
    });
}

void DocumentFiles::cancel() {
    reading_.cancel();
    std::exchange(exports_, {}).request_stop();
}

void DocumentFiles::whenSafeToLeave(const Next& next) {
    commitTyping();
    if (writing_.busy()) {
        // Jobs answer in order, so by this one's turn a failed save has marked the document as unsaved again.
        // Two such jobs would wait for each other for ever.
        if (!std::exchange(leaving_, next))
            runJob(
                writing_, {}, [](const std::stop_token& /*stop*/) { return true; },
                [this](bool /*done*/) {
                    if (leaving_)
                        whenSafeToLeave(std::exchange(leaving_, {}));
                });
        return;
    }
    const auto leave = [&] {
        Q_EMIT nothingToLose();
        next();
    };
    // The watch on the file may not have caught up.
    if (session_.history().isClean() && (path_.isEmpty() || QFileInfo::exists(path_))) {
        leave();
        return;
    }
    QMessageBox box(QMessageBox::NoIcon, tr("Unsaved changes"), tr("Save the changes to “%1”?").arg(name_),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &window_);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Discard)->setText(tr("&Don't Save"));
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    if (answer == QMessageBox::Save)
        save(next);
    else if (answer == QMessageBox::Discard)
        leave();
}

QString DocumentFiles::askForTarget(const QString& title, const FileKind& kind, QWidget* parent) {
    const QString stem = QFileInfo(name_).completeBaseName();
    const bool isTaken = isAmong(QDir(folder_).filePath(stem + '.' + kind.suffix), session_.frame()->paths);
    QFileDialog dialog(parent, title, folder_, QString("%1 (*.%2)").arg(kind.name, kind.suffix));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(kind.suffix);
    dialog.selectFile(stem + (isTaken ? "-inlay." : ".") + kind.suffix);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString path = dialog.selectedFiles().front();
    folder_ = QFileInfo(path).absolutePath();
    // A name with a dot in it, such as "poster v1.2", gets no ending from the dialog.
    if (!path.endsWith('.' + kind.suffix, Qt::CaseInsensitive)) {
        path += '.' + kind.suffix;
        if (QFileInfo::exists(path)) {
            report(tr("Nothing was written."),
                   tr("“%1” exists already. Type its whole name to replace it.").arg(fileNameOf(path)));
            return {};
        }
    }
    return path;
}

} // namespace inlay::ui
