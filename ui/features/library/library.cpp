#include "ui/features/library/library.h"

#include "core/document/embedded.h"
#include "core/document/fields/common.h"
#include "core/document/fields/leaf.h"
#include "core/document/fields/units.h"
#include "core/document/kinds.h"
#include "core/document/style/house_style.h"
#include "core/support/errors.h"
#include "ui/features/library/artwork_dialog.h"
#include "ui/session/destinations.h"
#include "ui/session/queries.h"

namespace inlay::ui {
namespace {

using UseArtwork = std::function<void(const Artwork&, const QByteArray& svg)>;
/// Read when it is first opened.
using SharedLibrary = std::shared_ptr<std::shared_ptr<const ArtLibrary>>;

void openLibrary(Editor& editor, const SharedLibrary& shared, const UseArtwork& use) {
    const auto open = [&editor, shared, use](const std::shared_ptr<const ArtLibrary>& library) {
        *shared = library;
        chooseArtwork(library, editor.window, [&editor, library, use](const Artwork& artwork) {
            try {
                use(artwork, library->svgOf(artwork));
            } catch (const InputError& error) {
                Q_EMIT editor.session.noticed(error.message());
            }
        });
    };
    if (*shared)
        open(*shared);
    else
        editor.jobs.run([](const std::stop_token& /*stop*/) { return std::make_shared<const ArtLibrary>(); },
                        open, editor.session.noticer());
}

QString embedArtwork(Document& document, const Artwork& artwork, const QByteArray& svg) {
    return embedFile(document, QString(artwork.name).replace(' ', '-') + ".svg", svg);
}

void insertArtwork(Session& session, const Artwork& artwork, const QByteArray& svg) {
    const bool isIcon = artwork.kind != Artwork::Kind::Illustration;
    const Destination destination = destinationBySelection(session);
    QStringList ids;
    session.edit(QObject::tr("Add artwork"), [&](Document& document) {
        Node picture;
        picture.set(field::source, embedArtwork(document, artwork, svg));
        picture.set(field::alt, artwork.name);
        if (isIcon)
            picture.setRaw(field::color, "@accent");
        else if (hasHouseStyle(document))
            picture.set(field::themeColors, true);
        ids = addNewcomers(document, {{picture, {1, 1}}}, destination);
        constexpr double iconInType = 5;
        if (Node* added = findNode(document.root, ids.value(0)); added && isIcon && added->has(field::frame))
            added->set(field::frame,
                       Box::around(added->get(field::frame).centre(),
                                   Size{1, 1} * (iconInType * houseStyleOf(document).get(field::bodySize))));
    });
    session.select(ids);
}

void useAsUnit(Session& session, const Artwork& artwork, const QByteArray& svg) {
    session.edit(QObject::tr("Change unit"), [&, id = activeGroup(session).id](Document& document) {
        Node& group = *findNode(document.root, id);
        group.set(field::icon, embedArtwork(document, artwork, svg));
        artwork.kind == Artwork::Kind::Illustration ? group.remove(field::tint)
                                                    : group.set(field::tint, true);
    });
}

} // namespace

void addLibrary(Editor& editor) {
    Session& session = editor.session;
    const auto opener = [&editor, library = std::make_shared<std::shared_ptr<const ArtLibrary>>()](auto use) {
        return [&editor, library, use] {
            openLibrary(editor, library, std::bind_front(use, std::ref(editor.session)));
        };
    };
    editor.actions.add(Menu::Insert, {{.id = "insert.artwork",
                                       .text = QObject::tr("&Icon or Illustration…"),
                                       .icon = "library",
                                       .shortcuts = {"I"},
                                       .bar = Bar::Left,
                                       .run = opener(insertArtwork)},
                                      {.id = unitFromLibraryActionId,
                                       .text = QObject::tr("Unit from the Library…"),
                                       .inMenu = false,
                                       .run = opener(useAsUnit),
                                       .enabled = [&session] { return isDataGroup(activeGroup(session)); }}});
}

} // namespace inlay::ui
