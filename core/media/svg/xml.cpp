#include "core/media/svg/xml.h"

#include "core/media/raster.h"
#include "core/support/errors.h"

#include <libxml/parser.h>
#include <libxml/tree.h>

#include <mutex>

namespace inlay {
namespace {

/// librsvg refuses 256, and an export adds a few levels.
constexpr int deepestNesting = 240;

using XmlDocument = std::unique_ptr<xmlDoc, Releaser<xmlFreeDoc>>;

const char* chars(const xmlChar* text) {
    return text != nullptr ? reinterpret_cast<const char*>(text) : "";
}

struct ParseOutcome {
    XmlDocument document;
    QString error;
    bool declaresEntities = false;
};

ParseOutcome& outcomeOf(void* parser) {
    return *static_cast<ParseOutcome*>(static_cast<xmlParserCtxt*>(parser)->_private);
}

void keepFirstError(void* parser, xmlError* error) {
    QString& kept = outcomeOf(parser).error;
    if (kept.isEmpty() && error->level == XML_ERR_FATAL)
        kept = QString("line %1: %2").arg(error->line).arg(QString::fromUtf8(error->message).simplified());
}

/// An external entity is declared as empty, so that it reads no file.
void declareEntity(void* parser, const xmlChar* name, int type, const xmlChar*, const xmlChar*,
                   xmlChar* content) {
    outcomeOf(parser).declaresEntities = true;
    auto* context = static_cast<xmlParserCtxt*>(parser);
    if ((context->options & XML_PARSE_HUGE) != 0) {
        context->wellFormed = 0;
        xmlStopParser(context);
        return;
    }
    const bool isParameter = type == XML_INTERNAL_PARAMETER_ENTITY || type == XML_EXTERNAL_PARAMETER_ENTITY;
    xmlChar nothing = 0;
    xmlSAX2EntityDecl(parser, name, isParameter ? XML_INTERNAL_PARAMETER_ENTITY : XML_INTERNAL_GENERAL_ENTITY,
                      nullptr, nullptr, content != nullptr ? content : &nothing);
}

ParseOutcome parseWith(const QByteArray& bytes, int options) {
    static std::once_flag initialised;
    std::call_once(initialised, xmlInitParser);
    ParseOutcome outcome;
    const std::unique_ptr<xmlParserCtxt, Releaser<xmlFreeParserCtxt>> parser(xmlNewParserCtxt());
    parser->_private = &outcome;
    parser->sax->serror = keepFirstError;
    parser->sax->entityDecl = declareEntity;
    outcome.document.reset(
        xmlCtxtReadMemory(parser.get(), bytes.constData(), static_cast<int>(bytes.size()), nullptr, nullptr,
                          options | XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_NOCDATA));
    return outcome;
}

QByteArray qualifiedName(const xmlChar* name, const xmlNs* space) {
    const QByteArray uri = space != nullptr ? chars(space->href) : "";
    if (uri.isEmpty() || uri == "http://www.w3.org/2000/svg")
        return chars(name);
    const char* prefix = uri == "http://www.w3.org/1999/xlink" ? "xlink" : chars(space->prefix);
    return QByteArray(prefix) + ':' + chars(name);
}

XmlNode convert(const xmlNode& element, const QString& path, int depth) {
    if (depth > deepestNesting)
        throw InputError(path, QString("its elements are nested more than %1 deep").arg(deepestNesting));
    XmlNode node{qualifiedName(element.name, element.ns)};
    for (const xmlAttr* attribute = element.properties; attribute != nullptr; attribute = attribute->next) {
        QString value("");
        for (const xmlNode* part = attribute->children; part != nullptr; part = part->next)
            value += QString::fromUtf8(chars(part->content));
        node.setAttribute(qualifiedName(attribute->name, attribute->ns), value);
    }
    for (const xmlNode* child = element.children; child != nullptr; child = child->next) {
        if (child->type == XML_ELEMENT_NODE)
            node.children.push_back(convert(*child, path, depth + 1));
        else if (child->type == XML_TEXT_NODE)
            node.children.push_back({{}, QString::fromUtf8(chars(child->content))});
    }
    return node;
}

} // namespace

QString XmlNode::attribute(const QByteArray& key) const {
    const auto found = std::ranges::find(attributes, key, &Attribute::name);
    return found != attributes.end() ? found->value : QString();
}

void XmlNode::setAttribute(const QByteArray& key, const QString& value) {
    if (const auto found = std::ranges::find(attributes, key, &Attribute::name); found != attributes.end())
        found->value = value;
    else
        attributes.push_back({key, value});
}

void XmlNode::removeAttribute(const QByteArray& key) {
    std::erase_if(attributes, [&](const Attribute& each) { return each.name == key; });
}

XmlNode parseSvgXml(const QByteArray& bytes, const QString& path) {
    // Editors leave blank lines before the XML declaration, which XML forbids. UTF-16 must keep its bytes
    // paired.
    const QByteArray text = bytes.contains('\0') ? bytes : bytes.trimmed();
    // Embedded photos need the "huge" mode, but it also lifts the bound on entities: one or the other.
    ParseOutcome outcome = parseWith(text, XML_PARSE_HUGE);
    if (outcome.declaresEntities)
        outcome = parseWith(text, 0);
    const xmlNode* root = outcome.document ? xmlDocGetRootElement(outcome.document.get()) : nullptr;
    if (root == nullptr)
        throw InputError(path, "the SVG is damaged or cut off (" + outcome.error + ')');
    XmlNode svg = convert(*root, path, 1);
    if (svg.name != "svg")
        throw InputError(path, QString("not an SVG: it starts with <%1>").arg(QString::fromUtf8(svg.name)));
    return svg;
}

} // namespace inlay
