#include "ui/features/arrange/arrangements.h"

#include "core/compose/fill/variants.h"
#include "core/scene/paint.h"
#include "ui/session/group_page.h"

namespace inlay::ui {
namespace {

/// More elements make a collection rather than a poster, and take long to lay out six times.
constexpr int mostElementsToArrange = 150;

/// The page with that group in its place or, for a nested group, the group alone.
Document pageShowing(Document document, const Node& group, Size size) {
    if (document.root.id != group.id)
        return pageOfGroup(std::move(document), group, size);
    document.root = group;
    return document;
}

} // namespace

Arrangements::Arrangements(Session& session) : QObject(&session), session_(session) {
    connect(&session, &Session::linkedFilesChanged, this, [this] { size_ = {}; });
}

Arrangements& Arrangements::of(Session& session) {
    auto* found = session.findChild<Arrangements*>(QString(), Qt::FindDirectChildrenOnly);
    return found ? *found : *new Arrangements(session);
}

int Arrangements::chosen() const {
    const Node* group = session_.node(groupId_);
    const auto offer = group ? std::ranges::find(offers_, *group, &Offer::group) : offers_.end();
    return offer == offers_.end() ? -1 : static_cast<int>(offer - offers_.begin());
}

void Arrangements::follow(const QString& groupId, int side) {
    const Node* group = session_.node(groupId);
    const LayoutResult result = session_.frame()->results.value(groupId);
    if (groupId == groupId_ && chosen() >= 0 && result.size == size_ && page_ == session_.document().page)
        return;
    worker_.cancel();
    size_ = {};
    if (groupId != groupId_)
        offers_.clear();
    // The old pictures stay until the layout has come to rest.
    if (!group || !session_.settled() || result.inputs.isEmpty())
        return;
    const Document document = session_.snapshot();
    std::tie(groupId_, size_, page_, side_) = std::tuple(groupId, result.size, document.page, side);
    offers_.clear();
    if (result.poses.size() <= mostElementsToArrange) {
        offers_.push_back({*group});
        draw(0, document);
        worker_.run(
            [document, groupId, size = size_, media = session_.media()](const std::stop_token& stop) {
                return variantsOf(document, groupId, size, *media, stop);
            },
            [this, document](const std::vector<Node>& variants) {
                Document afresh = document;
                afresh.results.remove(groupId_);
                for (const Node& variant : variants) {
                    offers_.push_back({variant});
                    draw(offers_.size() - 1, afresh);
                }
                Q_EMIT changed();
            },
            session_.noticer());
    }
    Q_EMIT changed();
}

void Arrangements::draw(std::size_t index, const Document& document) {
    worker_.run(
        [preview = pageShowing(document, offers_[index].group, size_), media = session_.media(),
         side = side_](const std::stop_token& stop) {
            const Frame frame = compose(preview, *media, {.stop = stop});
            const Page& page = frame.scene.pages.front();
            return std::pair(frame.results, renderPage(page, side / std::max(page.size.w, page.size.h)));
        },
        [this, index](std::pair<LayoutResults, QImage> drawn) {
            std::tie(offers_[index].results, offers_[index].picture) = std::move(drawn);
            Q_EMIT changed();
        },
        session_.noticer());
}

void Arrangements::choose(std::size_t index) {
    // Offers from before an edit would take it back.
    if (chosen() < 0 || index >= offers_.size())
        return;
    const Offer& offer = offers_[index];
    session_.editWithResults(tr("Choose arrangement"), [&offer](Document& document) {
        applyVariant(document, offer.group);
        document.results.insert(offer.results);
    });
}

} // namespace inlay::ui
