#include "core/compose/finishing/finishing.h"

#include "core/compose/finishing/backdrops.h"
#include "core/compose/finishing/callouts.h"
#include "core/compose/finishing/connectors.h"
#include "core/compose/finishing/flowing_texts.h"
#include "core/compose/finishing/legibility.h"
#include "core/compose/finishing/off_page.h"

namespace inlay {

void finishPage(PageWork& work, bool settled) {
    std::erase_if(work.page.items, [](const Item& item) { return item.role == Item::Role::Room; });
    addBackdrops(work);
    addTextsInShapes(work);

    FlowingTexts texts(work);
    texts.flow();
    if (addCallouts(work, texts.ids()))
        texts.flow();
    addConnectors(work);

    if (!settled)
        return;
    if (work.kind == PageKind::Main)
        std::ranges::move(findOffPage(work.root, work.page, work.context.media),
                          std::back_inserter(work.problems));
    reportOverflows(work);
    reportCrossedTexts(work);
    reportFaintTexts(work);
}

} // namespace inlay
