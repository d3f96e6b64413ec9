#include "ui/session/group_page.h"

#include "core/document/fields/page.h"

namespace inlay::ui {

Document pageOfGroup(Document document, const Node& group, Size size) {
    document.root = group;
    document.page = document.page.only(std::tuple(field::background));
    document.setPageSize(size);
    return document;
}

} // namespace inlay::ui
