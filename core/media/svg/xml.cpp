#include "core/media/svg/xml.h"

#include "core/media/svg_writer.h"
#include "core/support/errors.h"
#include "core/support/limits.h"
#include "core/support/releaser.h"

#include <libxml/SAX2.h>
#include <libxml/parser.h>

#include <mutex>

namespace inlay {
namespace {

/// How many bytes entities and default values may add to a file.
constexpr qsizetype mostExpansion = 16 << 20;
/// libxml2 compares each attribute of an element with all the others.
constexpr int mostAttributesOfOneElement = 2000;

const char* chars(const xmlChar* text) {
    return text != nullptr ? reinterpret_cast<const char*>(text) : "";
}

QByteArray qualifiedName(const xmlChar* name, const xmlChar* prefix, const xmlChar* address) {
    const std::string_view space = chars(address);
    if (space == "http://www.w3.org/2000/svg" || (space.empty() && prefix == nullptr))
        return chars(name);
    return QByteArray(space == "http://www.w3.org/1999/xlink" ? "xlink" : chars(prefix)) + ':' + chars(name);
}

bool hasOverloadedElement(const QByteArray& bytes) {
    int values = 0;
    char last = 0;
    for (const char c : bytes) {
        if (c == '<')
            values = 0;
        else if (last == '=' && (c == '"' || c == '\'') && ++values > mostAttributesOfOneElement)
            return true;
        last = c > ' ' ? c : last;
    }
    return false;
}

/// Builds the tree as libxml2 reads, and stops it at the first limit.
class TreeBuilder {
public:
    explicit TreeBuilder(qsizetype fileSize)
        // Three bytes of UTF-8 may come from one in a legacy encoding.
        : bytesLeft_(3 * fileSize + mostExpansion) {}

    void listenTo(xmlParserCtxt& parser) {
        parser._private = this;
        xmlSAXHandler& sax = *parser.sax;
        sax.startElementNs = startElement;
        sax.endElementNs = endElement;
        sax.characters = sax.ignorableWhitespace = sax.cdataBlock = addText;
        sax.entityDecl = declareEntity;
        sax.getEntity = findEntity;
        sax.serror = noteError;
        sax.comment = nullptr;
        sax.processingInstruction = nullptr;
        sax.reference = nullptr;
        sax.externalSubset = nullptr;
    }

    /// Why the file cannot be used, or nothing.
    const QString& fault() const { return fault_; }
    std::vector<XmlNode>& roots() { return open_.front().children; }

private:
    static TreeBuilder& of(void* parser) {
        return *static_cast<TreeBuilder*>(static_cast<xmlParserCtxt*>(parser)->_private);
    }

    /// Whether parsing may go on.
    bool withinLimits(void* parser) {
        if (!fault_.isEmpty()) {
            // An entity's content has a parser of its own, so there may be several to stop.
        } else if (bytesLeft_ < 0 || expansionLeft_ < 0) {
            fault_ = "an entity or a default value in it expands without bound";
        } else if (elements_ > limits::svgElements) {
            fault_ = QString("it has more elements than the limit of %1").arg(limits::svgElements);
        } else if (attributes_ > limits::svgAttributes) {
            fault_ = QString("it has more attributes than the limit of %1").arg(limits::svgAttributes);
        } else if (std::ssize(open_) > limits::svgDepth) {
            fault_ = QString("its elements are nested more than %1 deep").arg(limits::svgDepth);
        }
        if (!fault_.isEmpty()) {
            // xmlStopParser would free the input that the caller is still reading.
            static_cast<xmlParserCtxt*>(parser)->instate = XML_PARSER_EOF;
            static_cast<xmlParserCtxt*>(parser)->disableSAX = 1;
        }
        return fault_.isEmpty();
    }

    static void startElement(void* parser, const xmlChar* name, const xmlChar* prefix, const xmlChar* address,
                             int /*spaceCount*/, const xmlChar** /*spaces*/, int attributeCount,
                             int /*defaultedCount*/, const xmlChar** attributes) {
        TreeBuilder& self = of(parser);
        ++self.elements_;
        self.attributes_ += attributeCount;
        if (!self.withinLimits(parser))
            return;
        XmlNode node{qualifiedName(name, prefix, address)};
        // Each has a name, a prefix, a namespace, and the two ends of its value.
        for (const xmlChar** each = attributes; each != attributes + 5 * attributeCount; each += 5) {
            const QByteArray key = qualifiedName(each[0], each[1], each[2]);
            const qsizetype length = each[4] - each[3];
            self.bytesLeft_ -= key.size() + length;
            if (!self.withinLimits(parser))
                return;
            node.setAttribute(key, QString::fromUtf8(chars(each[3]), length));
        }
        self.open_.push_back(std::move(node));
    }

    static void endElement(void* parser, const xmlChar* /*name*/, const xmlChar* /*prefix*/,
                           const xmlChar* /*address*/) {
        TreeBuilder& self = of(parser);
        if (!self.fault_.isEmpty())
            return;
        XmlNode node = std::move(self.open_.back());
        self.open_.pop_back();
        self.open_.back().children.push_back(std::move(node));
    }

    static void addText(void* parser, const xmlChar* text, int length) {
        TreeBuilder& self = of(parser);
        if (!self.withinLimits(parser))
            return;
        std::vector<XmlNode>& siblings = self.open_.back().children;
        if (siblings.empty() || !siblings.back().name.isEmpty())
            siblings.emplace_back();
        siblings.back().text += QString::fromUtf8(chars(text), length);
    }

    /// External and parameter entities are declared as empty, so that they read no file and declare nothing.
    static void declareEntity(void* parser, const xmlChar* name, int type, const xmlChar* /*publicId*/,
                              const xmlChar* /*systemId*/, xmlChar* content) {
        const bool isParameter =
            type == XML_INTERNAL_PARAMETER_ENTITY || type == XML_EXTERNAL_PARAMETER_ENTITY;
        xmlChar nothing = 0;
        xmlSAX2EntityDecl(
            parser, name, isParameter ? XML_INTERNAL_PARAMETER_ENTITY : XML_INTERNAL_GENERAL_ENTITY, nullptr,
            nullptr, type == XML_INTERNAL_GENERAL_ENTITY && content != nullptr ? content : &nothing);
    }

    /// Every use of an entity comes through here, nested ones too.
    static xmlEntity* findEntity(void* parser, const xmlChar* name) {
        constexpr int costOfOneUse = 100;
        TreeBuilder& self = of(parser);
        xmlEntity* entity = xmlSAX2GetEntity(parser, name);
        self.expansionLeft_ -= costOfOneUse + (entity != nullptr ? entity->length : 0);
        return self.withinLimits(parser) ? entity : nullptr;
    }

    static void noteError(void* parser, xmlError* error) {
        QString& fault = of(parser).fault_;
        if (fault.isEmpty() && error->level == XML_ERR_FATAL) {
            fault = QString("the SVG is damaged or cut off (line %1: %2)")
                        .arg(error->line)
                        .arg(QString::fromUtf8(error->message).simplified().left(200));
        }
    }

    std::vector<XmlNode> open_{1}; ///< the first stands for the file
    QString fault_;
    qsizetype bytesLeft_;
    qsizetype expansionLeft_ = mostExpansion;
    std::size_t elements_ = 0;
    std::size_t attributes_ = 0;
};

bool isForeign(const QByteArray& name) {
    return name.contains(':') && !name.startsWith("xml:") && name != "xlink:href";
}

void writeNode(SvgWriter& svg, const XmlNode& node, bool isRoot) {
    if (node.name.isEmpty())
        svg.text(node.text);
    if (node.name.isEmpty() || node.name.contains(':'))
        return;
    svg.open({node.name.constData(), static_cast<std::size_t>(node.name.size())});
    if (isRoot) {
        svg.attribute("xmlns", "http://www.w3.org/2000/svg")
            .attribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
    }
    for (const auto& [name, value] : node.attributes) {
        if (!isForeign(name))
            svg.attribute(name.toStdString(), value);
    }
    for (const XmlNode& child : node.children)
        writeNode(svg, child, false);
    svg.close();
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

QString XmlNode::href() const {
    const QString plain = attribute("href");
    return (plain.isNull() ? attribute("xlink:href") : plain).trimmed();
}

XmlNode parseSvgXml(const QByteArray& bytes, const QString& path) {
    static std::once_flag initialised;
    std::call_once(initialised, xmlInitParser);
    // Editors leave blank lines before the XML declaration, which XML forbids. UTF-16 must keep its bytes
    // paired.
    const QByteArray text = bytes.contains('\0') ? bytes : bytes.trimmed();
    if (hasOverloadedElement(text))
        throw InputError(path,
                         QString("an element has more than %1 attributes").arg(mostAttributesOfOneElement));

    TreeBuilder builder(text.size());
    const std::unique_ptr<xmlParserCtxt, Releaser<xmlFreeParserCtxt>> parser(xmlNewParserCtxt());
    builder.listenTo(*parser);
    // Embedded photos need the "huge" mode. It lifts libxml2's bound on entities, so the builder has its own.
    const std::unique_ptr<xmlDoc, Releaser<xmlFreeDoc>> declarations(
        xmlCtxtReadMemory(parser.get(), text.constData(), static_cast<int>(text.size()), nullptr, nullptr,
                          XML_PARSE_HUGE | XML_PARSE_NONET | XML_PARSE_NOENT));
    if (!builder.fault().isEmpty())
        throw InputError(path, builder.fault());
    if (builder.roots().empty())
        throw InputError(path, "the SVG is damaged or cut off");
    XmlNode& root = builder.roots().front();
    if (root.name != "svg")
        throw InputError(path, QString("not an SVG: it starts with <%1>").arg(QString::fromUtf8(root.name)));
    return std::move(root);
}

QByteArray writeSvgXml(const XmlNode& root) {
    SvgWriter svg;
    writeNode(svg, root, true);
    return svg.markup();
}

} // namespace inlay
