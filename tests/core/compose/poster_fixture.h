#pragma once

#include "core/document/devices.h"
#include "core/scene/paint.h"
#include "tests/support/fixtures.h"
#include "tests/support/leaves.h"
#include "tests/support/prose.h"
#include <gmock/gmock.h>

namespace inlay::test {

/// Composes pages that may use "disc.svg", and "PROSE" for 150 words.
class PosterFixture : public testing::Test {
protected:
    PosterFixture() { scratch.write("disc.svg", svgOf(R"(<circle cx="50" cy="50" r="50" fill="teal"/>)")); }

    const Page& open(QByteArray root, Size size = {900, 700}) {
        document = documentOf(scratch, size, root.replace("PROSE", proseOf(150).toUtf8()));
        putDevice(document, devicePresets().front());
        return run();
    }

    /// Keeps the results, as the editor does.
    const Page& run(const QString& device = {}) {
        frame = compose(document, media, {.device = device});
        document = withResults(document, frame);
        return frame.scene.pages.front();
    }

    Node& node(const QString& id) { return *findNode(document.root, id); }

    /// On whichever page it is. Throws if there is none.
    const Item& item(const QString& id, Item::Role role = Item::Role::Leaf) const {
        for (const Page& page : frame.scene.pages) {
            for (const Item& each : page.items) {
                if (each.id == id && each.role == role)
                    return each;
            }
        }
        throw std::runtime_error("no such item: " + id.toStdString());
    }

    std::string faults() const {
        Frame faulty = frame;
        std::erase_if(faulty.scene.problems, std::not_fn(&Problem::isFault));
        return messagesIn(faulty);
    }

    static bool holds(const Box& outer, const Box& inner) {
        return outer.grown(0.01).contains(inner.origin()) &&
               outer.grown(0.01).contains(inner.pointAt({1, 1}));
    }

    Scratch scratch;
    MediaLibrary media;
    Document document;
    Frame frame;
};

} // namespace inlay::test
