#pragma once

#include "core/export/export.h"
#include "core/import/drop.h"
#include "ui/shell/known_file.h"
#include "ui/worker/background.h"

#include <QTimer>

namespace inlay::ui {

class Session;

/// Opens, saves, imports and exports for a session, off the GUI thread. It asks before unsaved changes are
/// lost, and says what went wrong.
class DocumentFiles : public QObject {
    Q_OBJECT
public:
    using Next = std::function<void()>;

    struct FileKind {
        QString name;
        QString suffix;
    };

    DocumentFiles(Session& session, QWidget& window);

    /// False while the gallery shows.
    bool isOpen() const { return !name_.isEmpty(); }
    QString name() const { return name_; }
    /// Empty until the document has a file of its own.
    const QString& path() const { return path_; }
    const std::shared_ptr<KnownFile>& knownFile() const { return known_; }
    /// Where file dialogs start.
    const QString& folder() const { return folder_; }
    bool busy() const { return reading_.busy() || writing_.busy(); }

    void startBlank();
    void open(const QString& path);
    /// An untitled copy, which shows its starting arrangement for a moment and then moves into place.
    void openSample(const QString& path, const QString& title);
    /// Opens work that is newer than the file at `path`, if it has one. `load` runs off the GUI thread.
    /// `stamp` is that of the file when the work was done.
    void openUnsaved(std::function<Document()> load, const QString& name, const QString& path,
                     const QString& stamp, const Next& opened);
    /// Takes the file as it is now, in a step that can be undone. Calls `refused` instead if it cannot be
    /// read, or if there are unsaved changes by then and they are not to be replaced.
    void reload(bool replaceUnsaved, const Next& refused);
    void close();
    /// Adds files and folders to the document, or to a new one. A document among them is opened instead.
    void import(const QStringList& paths, const Destination& destination);

    /// `next` is called once the file is safely written.
    void save(const Next& next = {});
    void saveAs(const Next& next = {});
    /// It asks first if something else has changed the document's own file, unless that is to be replaced.
    void saveTo(const QString& path, const Next& next = {}, bool replaceChanges = false);
    /// Exports the finished layout, also in mid-run: that of a device, by id, or else the desktop's.
    /// A web page gets all of them.
    void exportTo(const QString& path, ExportOptions options = {}, const QString& device = {});
    /// Drops the reading and exporting that is under way, but never a save.
    void cancel();

    /// Calls `next` once all is written and changes are saved or given up, or never if the user thinks again.
    void whenSafeToLeave(const Next& next);
    /// A file to write, or nothing if the user cancels.
    QString askForTarget(const QString& title, const FileKind& kind, QWidget* parent);
    /// Tells the user what failed and why.
    void report(const QString& failure, const QString& cause);

Q_SIGNALS:
    /// Another file has been opened, or the file has been saved or reloaded.
    void changed();
    /// The changes so far are in their file, or the user has given them up.
    void nothingToLose();

private:
    template <class Work, class Done>
    void runJob(Background& lane, const QString& failure, Work work, Done done, const Next& failed = {});
    void read(std::function<Document()> load, const QString& name, const std::function<void(Document)>& show);
    void adopt(Document document, const QString& name, const QString& path, const QString& stamp = {});
    void askAboutChangedFile(const Next& next);

    Session& session_;
    QWidget& window_;
    QString name_;
    QString path_;
    std::shared_ptr<KnownFile> known_ = std::make_shared<KnownFile>();
    QString savingTo_; ///< the path of the last save, until it is written
    QString folder_;
    Next leaving_; ///< what waits for the writing to end
    QTimer samplePause_;
    std::stop_source exports_;
    Background reading_;
    Background writing_;
};

} // namespace inlay::ui
