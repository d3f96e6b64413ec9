#include "ui/session/group_page.h"

#include "core/document/fields/page.h"
#include "core/document/style/house_style.h"

namespace inlay::ui {

Document pageOfGroup(Document document, const Node& group, Size size) {
    // The size of type follows the page's unless it is set.
    if (hasHouseStyle(document))
        editHouseStyle(document, [](HouseStyle& /*style*/) {});
    document.root = group;
    document.page = document.page.only(std::tuple(field::background));
    document.setPageSize(size);
    return document;
}

} // namespace inlay::ui
