#include "core/document/format.h"

#include "core/document/embedded.h"
#include "core/document/migration.h"
#include "core/document/schema.h"
#include "core/support/errors.h"
#include "core/support/json.h"

#include "core/document/style/house_style.h"
#include <QDir>
#include <QJsonArray>

namespace inlay {
namespace {

QString absoluteLink(const QString& link, const QDir& folder) {
    return isEmbedded(link) ? link : QDir::cleanPath(folder.absoluteFilePath(link));
}

/// Relative for a file in the same project, which moves with the document; absolute for one far away.
QString writtenLink(const QString& path, const QDir& folder) {
    if (QDir::isRelativePath(path))
        return path;
    const QString relative = folder.relativeFilePath(path);
    const bool sharesAFolder = path.section('/', 1, 1) == folder.path().section('/', 1, 1);
    return sharesAFolder && !relative.startsWith("../../../") ? relative : path;
}

void checkVersion(const QJsonValue& version, const QString& path) {
    if (version.toDouble() > formatVersion) {
        throw InputError(path,
                         QString("saved in format %1 by a newer Inlay; this release reads up to format %2")
                             .arg(version.toDouble())
                             .arg(formatVersion));
    }
    if (version.toInt() < 1)
        throw InputError(path, R"(not an Inlay document: it needs "inlay": 1)");
}

void checkIdsAreUnique(const Node& root, const QString& path) {
    QSet<QString> seen;
    forEachNode(root, [&](const Node& node) {
        if (!node.id.isEmpty() && seen.contains(node.id))
            throw InputError(path, QString("two elements have the id \"%1\"").arg(node.id));
        seen.insert(node.id);
    });
}

/// A damaged result is left out, and its layout then simply runs again.
LayoutResults readResults(const QJsonObject& json) {
    LayoutResults results;
    for (auto group = json.begin(); group != json.end(); ++group) {
        const QJsonValue entry = group.value();
        const Size size{entry["size"][0].toDouble(), entry["size"][1].toDouble()};
        LayoutResult result{entry["inputs"].toString(),
                            size,
                            {},
                            entry["notes"].toObject(),
                            entry["layoutInputs"].toString()};
        bool sound = PointField::expected(entry["size"]).isEmpty() && !size.empty();
        const QJsonObject poses = entry["poses"].toObject();
        for (auto pose = poses.begin(); pose != poses.end(); ++pose) {
            QJsonArray numbers = pose.value().toArray();
            const double rotation = numbers.size() == 5 ? numbers.takeAt(4).toDouble() : 0;
            sound = sound && BoxField::expected(numbers).isEmpty();
            result.poses.insert(pose.key(), {BoxField::read(numbers), rotation});
        }
        if (sound)
            results.insert(group.key(), result);
    }
    return results;
}

QJsonObject writeResults(const LayoutResults& results) {
    QJsonObject json;
    for (auto result = results.begin(); result != results.end(); ++result) {
        QJsonObject poses;
        for (auto pose = result->poses.begin(); pose != result->poses.end(); ++pose) {
            QJsonArray numbers = BoxField::write(pose->box).toArray();
            if (pose->rotation != 0)
                numbers.append(pose->rotation);
            poses[pose.key()] = numbers;
        }
        json[result.key()] = QJsonObject{{"inputs", result->inputs},
                                         {"layoutInputs", result->layoutInputs},
                                         {"size", QJsonArray{result->size.w, result->size.h}},
                                         {"poses", poses},
                                         {"notes", result->notes}};
    }
    return json;
}

FileCopies readCopies(const QJsonObject& json, const QDir& folder, const ReadEntry& readEntry) {
    FileCopies copies;
    for (auto copy = json.begin(); copy != json.end(); ++copy) {
        const QJsonValue entry = copy.value();
        const QString link = absoluteLink(copy.key(), folder);
        if (entry["text"].isString())
            copies.insert(link, entry["text"].toString().toUtf8());
        else if (!entry["entry"].isString())
            copies.insert(link, QByteArray::fromBase64(entry["base64"].toString().toLatin1()));
        else if (readEntry)
            copies.insert(link, readEntry(entry["entry"].toString()));
    }
    return copies;
}

QDir folderOf(const QString& path) {
    return {QDir::cleanPath(QFileInfo(path).absolutePath())};
}

} // namespace

bool looksLikeDocument(const QJsonObject& json) {
    return json.contains("inlay") ||
           (json.contains("children") && (json.contains("flow") || json.contains("layout")));
}

Document parseDocument(const QJsonObject& json, const QString& path, const ReadEntry& readEntry) {
    const bool isBareTree = !json.contains("inlay") && json.contains("children");
    QJsonObject rest = isBareTree ? QJsonObject{{"inlay", formatVersion}, {"root", json}} : json;
    const QJsonValue version = rest.take("inlay");
    checkVersion(version, path);
    rest = migrated(rest, version.toInt());

    Document document;
    const QJsonValue page = rest.take("page");
    if (!page.isObject() && !page.isUndefined())
        throw InputError(path, R"("page" must be an object with a "width" and a "height")");
    document.page = Properties(page.toObject());
    if (const QString fault = findFaultInPage(document.page); !fault.isEmpty())
        throw InputError(path, "page: " + fault);
    document.setPageSize(document.pageSize());

    if (!rest.value("root").isObject())
        throw InputError(path, R"(there is no "root" group)");
    document.root = nodeFromJson(rest.take("root").toObject(), path);
    checkIdsAreUnique(document.root, path);
    QSet<QString> taken;
    assignIds(document.root, taken);

    const QDir folder = folderOf(path);
    document.folder = folder.path();
    changeLinks(document.root, [&](const QString& link) { return absoluteLink(link, folder); });
    document.results = readResults(rest.take("results").toObject());
    document.copies = readCopies(rest.take("copies").toObject(), folder, readEntry);
    document.settings = Properties(rest);
    if (document.settings.has(field::theme)) {
        if (const QString fault = findFaultInHouseStyle(document.settings.raw(field::theme));
            !fault.isEmpty())
            throw InputError(path, "theme: " + fault);
    }
    return document;
}

QByteArray serializeDocument(const Document& document, const QString& path, const WriteCopy& writeCopy,
                             int leastFormat) {
    const QDir folder = folderOf(path);
    Node root = document.root;
    changeLinks(root, [&](const QString& link) { return writtenLink(link, folder); });

    QJsonObject json = document.settings.json();
    json["inlay"] = std::max(leastFormat, oldestFormatFor(document));
    json["page"] = document.page.json();
    json["root"] = nodeToJson(root);
    if (!document.results.isEmpty())
        json["results"] = writeResults(document.results);
    QJsonObject copies;
    for (auto copy = document.copies.begin(); copy != document.copies.end(); ++copy)
        copies[writtenLink(copy.key(), folder)] = writeCopy(copy.key(), *copy);
    if (!copies.isEmpty())
        json["copies"] = copies;

    QByteArray bytes =
        prettyJson(json, {"inlay", "id", "layout", "page", "width"}, {"children", "results", "copies"});
    // What could not be opened again must not take the place of a file that can.
    nodeFromJson(json["root"].toObject(), path);
    checkValueCount(bytes, path);
    return bytes;
}

} // namespace inlay
