#include "ui/files/document_files.h"

#include "core/compose/retarget/responsive.h"
#include "core/document/format.h"
#include "core/document/links.h"
#include "core/import/multi_view.h"
#include "core/support/errors.h"
#include "ui/files/recent_files.h"
#include "ui/session/session.h"
#include "ui/widgets/typing.h"

#include <QAbstractButton>
#include <QFileDialog>
#include <QMessageBox>

namespace inlay::ui {
namespace {

/// How long a sample shows its starting arrangement.
constexpr std::chrono::milliseconds overtureTime{700};

QString fileNameOf(const QString& path) {
    return QFileInfo(path).fileName();
}

bool isAmong(const QString& path, const QStringList& links) {
    return std::ranges::any_of(links, [file = QFileInfo(path)](const QString& link) {
        return file.exists() && QFileInfo(link) == file;
    });
}

/// The file dialog has asked only about the first page's file.
void checkTargets(std::span<const OutputFile> files, const QStringList& links) {
    for (const OutputFile& file : files) {
        if (isAmong(file.path, links))
            throw InputError(DocumentFiles::tr("The document is made from “%1”. Choose another name.")
                                 .arg(fileNameOf(file.path)));
        if (QFileInfo::exists(file.path) && !QFileInfo::exists(files.front().path))
            throw InputError(DocumentFiles::tr("A later page would replace “%1”. Choose another name.")
                                 .arg(fileNameOf(file.path)));
    }
}

std::function<Document()> opener(const QString& path, const Session& session) {
    return [path, media = session.media()] { return openViews(path, *media); };
}

} // namespace

DocumentFiles::DocumentFiles(Session& session, QWidget& window)
    : session_(session), window_(window), folder_(QDir::currentPath()) {
    overture_.setSingleShot(true);
    connect(&overture_, &QTimer::timeout, this, [this] { session_.setPlaying(true); });
    connect(&session, &Session::playingChanged, &overture_, &QTimer::stop);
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

void DocumentFiles::adopt(Document document, const QString& name, const QString& path) {
    reading_.cancel();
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
    read(opener(file.absoluteFilePath(), session_), file.fileName(), [this, file](Document document) {
        folder_ = file.absolutePath();
        addRecentFile(file.absoluteFilePath());
        // Saving must never overwrite the picture or chart that a document was made from.
        const bool own = isDocumentFile(file.fileName());
        adopt(std::move(document), file.fileName(), own ? file.absoluteFilePath() : QString());
    });
}

void DocumentFiles::openSample(const QString& path, const QString& title) {
    read(opener(path, session_), title, [this, title](Document document) {
        document.results.clear();
        adopt(std::move(document), title, {});
        session_.setPlaying(false);
        connect(
            &session_, &Session::frameChanged, this, [this] { overture_.start(overtureTime); },
            Qt::SingleShotConnection);
    });
}

void DocumentFiles::openUnsaved(std::function<Document()> load, const QString& name, const QString& path,
                                const Next& opened) {
    read(std::move(load), name, [this, name, path, opened](Document document) {
        if (!document.folder.isEmpty() && !path.isEmpty())
            folder_ = document.folder;
        adopt(std::move(document), name, path);
        session_.history().resetClean();
        opened();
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
        saveTo(path, next);
}

void DocumentFiles::saveTo(const QString& path, const Next& next) {
    const auto write = [path, snapshot = session_.snapshot(), complete = session_.frameIsCurrent(),
                        media = session_.media()](const std::stop_token& /*stop*/) {
        // Files that were linked a moment ago have no copies yet.
        saveDocument(complete ? snapshot : withResults(snapshot, Composition(snapshot, *media).frame()),
                     path);
        return path;
    };
    const auto written = [this, next](const QString& file) {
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
    runJob(writing_, tr("The document was not saved."), write, written, [this] {
        savingTo_.clear();
        session_.history().resetClean();
    });
}

void DocumentFiles::exportTo(const QString& path, ExportOptions options, const QString& device) {
    options.stop = exports_.get_token();
    if (options.title.isEmpty())
        options.title = QFileInfo(name_).completeBaseName();
    const auto write = [path, options, device, snapshot = session_.snapshot(),
                        media = session_.media()](const std::stop_token& /*stop*/) {
        const Frame frame = compose(snapshot, *media, {.stop = options.stop, .device = device});
        const Scene& scene = frame.scene;
        ExportOptions complete = options;
        if (exportFormatOf(path) == ExportFormat::Html)
            complete.layouts = composeDevices(snapshot, *media, options.stop);
        const std::vector<OutputFile> files = exportScene(scene, path, complete);
        throwIfStopped(options.stop);
        checkTargets(files, frame.paths + linkedFiles(snapshot));
        writeAtomically(files);
        return std::ranges::none_of(scene.problems, &Problem::isFault);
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
                [this](bool /*done*/) { whenSafeToLeave(std::exchange(leaving_, {})); });
        return;
    }
    const auto leave = [&] {
        Q_EMIT nothingToLose();
        next();
    };
    if (session_.history().isClean()) {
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
