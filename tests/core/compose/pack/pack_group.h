#pragma once

#include "core/compose/pack/summary.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/table.h"
#include "core/media/raster.h"
#include "core/scene/paint.h"
#include "tests/support/fixtures.h"
#include "tests/support/plates.h"

#include <gmock/gmock.h>

namespace inlay::test {

/// A plate of 30 pictures.
class PackGroup : public testing::Test {
protected:
    static constexpr Size pageSize{600, 400};

    PackGroup() {
        for (const QString& id : ids)
            add(id).set(field::source, scratch.path("art/" + id + ".svg"));
    }

    Node& group() { return document.root; }
    Node& node(const QString& id) { return *findNode(document.root, id); }
    Node& add(const QString& id) {
        group().children.emplace_back().id = id;
        return group().children.back();
    }
    void addPicture(const QString& id, const QByteArray& svg) {
        add(id).set(field::source, scratch.write(id + ".svg", svg));
    }
    /// "rank" is each picture's number, from 1.
    void addTable(const QByteArray& moreRows = {}) {
        QByteArray csv = "id,rank,kind\n";
        for (int i = 0; i < ids.size(); ++i)
            csv += QString("%1,%2,%3\n").arg(ids[i]).arg(i + 1).arg(i % 2 ? "odd" : "even").toUtf8();
        group().set(field::table, scratch.write("figures.csv", csv + moreRows));
    }

    /// Goes on from the last run, as the editor does.
    void run() {
        frame = compose(document, media);
        document.results = frame.results;
    }
    const Page& page() const { return frame.scene.pages.front(); }
    packing::Summary summary() const { return packing::readSummary(frame.results["root"].notes); }
    Vec2 centreOf(const QString& id) const { return boxOf(frame, id).centre(); }
    std::string messages(Problem::Severity severity) const {
        QStringList all;
        for (const Problem& problem : frame.scene.problems)
            if (problem.severity == severity)
                all << problem.message;
        return all.join('\n').toStdString();
    }

    /// The page's pixels that a leaf covers, by index.
    std::vector<int> pixelsOf(const QString& id) const {
        const QImage image = rasterize(Box::of(pageSize), QSizeF(pageSize.w, pageSize.h).toSize(),
                                       [&](cairo_t* context) { paintItem(context, *page().findLeaf(id)); });
        const auto* pixels = reinterpret_cast<const QRgb*>(image.constBits());
        std::vector<int> covered;
        for (int i = 0; i < pageSize.area(); ++i)
            if (pixels[i] >= 0x80000000)
                covered.push_back(i);
        return covered;
    }
    double inkOf(const QString& id) const { return pixelsOf(id).size(); }
    /// The share of the page that is covered. No pixel may be covered twice.
    double coverageWithoutOverlap() const {
        std::vector<int> all;
        for (const Item& item : page().items)
            if (item.role == Item::Role::Leaf)
                std::ranges::copy(pixelsOf(item.id), std::back_inserter(all));
        std::ranges::sort(all);
        EXPECT_EQ(std::ranges::adjacent_find(all), all.end());
        return all.size() / pageSize.area();
    }

    Scratch scratch;
    QStringList ids = plates::writePictures(scratch, "art", 30);
    MediaLibrary media;
    Document document = documentOf(scratch, pageSize, R"({"id": "root", "layout": "pack", "children": []})");
    Frame frame;
};

} // namespace inlay::test
