#include "core/export/html_charts.h"

#include "core/media/chart/program.h"
#include "core/support/json.h"
#include "core/support/parallel.h"

#include <QJsonArray>

namespace inlay {
namespace {

/// Keeps each text once, however many charts and layouts read it.
class TextPool {
public:
    /// The program, with an index in place of each file's content.
    QJsonObject withPooledFiles(QJsonObject program) {
        QJsonObject files = program["files"].toObject();
        for (QJsonValueRef file : files) {
            const QString text = file.toString();
            if (!texts_.contains(text))
                texts_.append(text);
            file = texts_.indexOf(text);
        }
        program["files"] = files;
        return program;
    }

    QJsonArray texts() const { return QJsonArray::fromStringList(texts_); }

private:
    QStringList texts_;
};

QJsonObject programsOn(const Page& page, TextPool& pool, const std::stop_token& stop) {
    std::vector<std::optional<QJsonObject>> programs(page.items.size());
    forEachInParallel(programs.size(), [&](std::size_t i) {
        if (page.items[i].role == Item::Role::Leaf)
            programs[i] = programOf(*page.items[i].drawing, stop);
    });
    QJsonObject byId;
    for (std::size_t i = 0; i < programs.size(); ++i) {
        if (const std::optional<QJsonObject>& program = programs[i])
            byId.insert(page.items[i].id, pool.withPooledFiles(*program));
    }
    return byId;
}

} // namespace

QByteArray chartDataOf(std::span<const Scene* const> layouts, const std::stop_token& stop) {
    TextPool pool;
    QJsonArray all;
    bool hasCharts = false;
    for (const Scene* layout : layouts) {
        QJsonArray pages;
        for (const Page& page : layout->pages) {
            const QJsonObject programs = programsOn(page, pool, stop);
            hasCharts = hasCharts || !programs.isEmpty();
            pages.append(programs);
        }
        all.append(pages);
    }
    if (!hasCharts)
        return {};
    // Nothing in it may end the element, or open a comment.
    return compactJson(QJsonObject{{"layouts", all}, {"texts", pool.texts()}}).replace('<', "\\u003c");
}

} // namespace inlay
