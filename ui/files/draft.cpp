#include "ui/files/draft.h"

#include "core/document/format.h"
#include "core/support/errors.h"
#include "core/support/file_io.h"
#include "core/support/json.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace inlay::ui {
namespace {

QDir draftFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/drafts"};
}

Draft::Origin readOrigin(const QString& file) {
    try {
        const QJsonObject json = parseJsonObject(readFile(file), file);
        return {json["name"].toString(QObject::tr("Untitled")), json["path"].toString(),
                json["folder"].toString()};
    } catch (const InputError&) {
        return {QObject::tr("Untitled")};
    }
}

} // namespace

std::shared_ptr<Draft> Draft::create() {
    return std::make_shared<Draft>(draftFolder().filePath(QUuid::createUuid().toString(QUuid::Id128)));
}

std::vector<std::shared_ptr<Draft>> Draft::findAbandoned() {
    std::vector<std::shared_ptr<Draft>> drafts;
    for (const QFileInfo& file : draftFolder().entryInfoList({"*.inlay"}, QDir::Files, QDir::Time)) {
        auto draft = std::make_shared<Draft>(file.dir().filePath(file.completeBaseName()));
        if (!draft->lock_.tryLock())
            continue;
        draft->origin_ = readOrigin(draft->originFile());
        draft->time_ = file.lastModified();
        drafts.push_back(std::move(draft));
    }
    return drafts;
}

Draft::Draft(const QString& stem) : stem_(stem), lock_(stem + ".lock") {
    // A lock is stale when its process is gone, and never by its age.
    lock_.setStaleLockTime(0);
}

Draft::~Draft() {
    if (discarded_) {
        QFile::remove(documentFile());
        QFile::remove(originFile());
    }
}

void Draft::write(const Document& document, const QString& name, const QString& path) {
    const QString folder = QFileInfo(stem_).path();
    if (!lock_.isLocked() && !(QDir().mkpath(folder) && lock_.tryLock()))
        throw InputError(folder, "cannot be written");
    const QJsonObject origin{{"name", name}, {"path", path}, {"folder", document.folder}};
    writeAtomically(
        std::array{OutputFile{originFile(), compactJson(origin)},
                   OutputFile{documentFile(), serializeDocument(document, placeFor(document.folder))}});
}

Document Draft::read() const {
    Document document =
        parseDocument(parseJsonObject(readFile(documentFile()), documentFile()), placeFor(origin_.folder));
    document.folder = origin_.folder;
    return document;
}

/// A draft is written as if it lay with the document, where relative links lead to the same files.
QString Draft::placeFor(const QString& folder) const {
    return folder.isEmpty() ? documentFile() : QDir(folder).filePath(QFileInfo(documentFile()).fileName());
}

} // namespace inlay::ui
