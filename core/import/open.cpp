#include "core/import/open.h"

#include "core/document/document_file.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/page.h"
#include "core/document/format.h"
#include "core/import/graphic.h"
#include "core/media/chart/chart.h"
#include "core/media/picture.h"
#include "core/support/errors.h"
#include "core/support/file_io.h"
#include "core/support/json.h"
#include "core/support/limits.h"

#include <QFileInfo>

namespace inlay {
namespace {

Document pageForOneSource(const QString& link, Size natural) {
    Document document = blankDocument();
    document.folder = QFileInfo(link).path();
    const Size size = natural * std::min(1.0, limits::pageSide / std::max(natural.w, natural.h));
    document.setPageSize({std::max(size.w, 1.0), std::max(size.h, 1.0)});
    document.root.id.clear();
    document.root.children.emplace_back().set(field::source, link);
    QSet<QString> taken;
    assignIds(document.root, taken);
    return document;
}

} // namespace

Document openFile(const QString& path, MediaLibrary& media) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (isDocumentFile(path))
        return loadDocument(path);

    const QString link = absolutePathOf(path);
    if (isDataFile(link, media)) {
        Document document = blankDocument();
        document.folder = QFileInfo(link).path();
        addNewcomers(document, {readGraphic(link, media)}, {});
        return document;
    }
    Sources sources(media.files, blankDocument());
    if (suffix == "json") {
        const QJsonObject json = parseJsonObject(readFile(path), path);
        if (looksLikeDocument(json))
            return parseDocument(json, path);
        if (json.contains("children") && !looksLikeChart(json))
            throw InputError(path,
                             R"(a page needs a "flow" or a "layout" at its top, and a treemap's leaves need )"
                             R"(a "name" and a "value")");
        return pageForOneSource(link, naturalChartSize({json, path, link}, media.charts, sources));
    }
    const auto picture = loadPicture(link, {.on = true}, sources, media.cache);
    Document document = pageForOneSource(link, picture->naturalSize);
    if (picture->unit != LengthUnit::Pixel)
        document.page.set(field::pageUnit, picture->unit);
    return document;
}

} // namespace inlay
