<?xml version="1.0" encoding="UTF-8"?>
<!--
  What the THIRD-PARTY notice needs beyond the libraries' own POMs and jars.

  A text is an "entry" of a "jar", or a "file" beside this one if no artifact has it. The jar is a
  bundled library, by its artifact id, or one that pom.xml copies to target/notice/texts. "from" and
  "to" cut a passage out of it.
-->
<notice>
  <!--
    "called" is a name that POMs give the licence; one that could mean several licences counts only
    for the library that "by" names. "source" marks a licence that asks where the source can be had,
    and "copyright" one that needs the library's own copyright line.
  -->
  <licence id="Apache-2.0" jar="drools-engine" entry="META-INF/LICENSE">
    <called>Apache-2.0</called>
    <called>Apache License, Version 2.0</called>
    <called>The Apache License, Version 2.0</called>
    <called>The Apache Software License, Version 2.0</called>
  </licence>

  <!-- Each BSD licence has its own wording and holder, so each library needs its own text. -->
  <licence id="BSD-3-Clause, Ace" jar="ace" entry="/LICENSE"/>
  <licence id="BSD-3-Clause, ANTLR 3" jar="antlr-runtime-sources" entry="org/antlr/runtime/Token.java"
           from="Copyright (c)" to="SUCH DAMAGE.">
    <called by="org.antlr:antlr-runtime">BSD licence</called>
  </licence>
  <!-- The LICENSE.txt of ANTLR 4.13.2, as its Python runtime ships it. The Java jars only refer to it. -->
  <licence id="BSD-3-Clause, ANTLR 4" file="licences/antlr4.txt">
    <called by="org.antlr:antlr4-runtime">BSD-3-Clause</called>
  </licence>
  <licence id="BSD-3-Clause, curvesapi" jar="curvesapi-sources" entry="com/graphbuilder/curve/Curve.java"
           from="Copyright (c)" to="SUCH DAMAGE.">
    <called by="com.github.virtuald:curvesapi">BSD License</called>
  </licence>

  <licence id="DejaVu" jar="jasperreports-fonts" entry="dejavu/LICENSE"/>
  <licence id="EPL-2.0" source="true" jar="license-maven-plugin" entry="/epl_v2/license.txt">
    <called>EPL-2.0</called>
  </licence>
  <licence id="GPL-3.0" source="true" jar="license-maven-plugin" entry="/gpl_v3/license.txt">
    <called>GENERAL PUBLIC LICENSE, version 3 (GPL-3.0)</called>
  </licence>
  <licence id="LGPL-2.1" source="true" jar="openhtmltopdf-core" entry="META-INF/LICENSE-LGPL-2.1.txt">
    <called>LGPL-2.1-only</called>
    <called adds="or any later version">GNU Lesser General Public License (LGPL), version 2.1 or later</called>
  </licence>
  <licence id="LGPL-3.0" source="true" jar="openhtmltopdf-core" entry="META-INF/LICENSE-LGPL-3.txt">
    <called>GNU LESSER GENERAL PUBLIC LICENSE, version 3 (LGPL-3.0)</called>
    <called by="com.github.javaparser:javaparser-core">GNU Lesser General Public License</called>
  </licence>
  <licence id="MIT" copyright="true" jar="fastcsv" entry="META-INF/LICENSE" from="Permission is hereby granted">
    <called>MIT</called>
    <called>MIT License</called>
  </licence>
  <licence id="MPL-1.1" source="true" jar="itext" entry="/MPL-1.1.txt">
    <called>Mozilla Public License Version 1.1</called>
  </licence>
  <licence id="OFL-1.1" jar="fontbox" entry="META-INF/LICENSE"
           from="SIL OPEN FONT LICENSE Version 1.1" to="OTHER DEALINGS IN THE FONT SOFTWARE."/>

  <!--
    Where a POM does not describe what is bundled. "for" is a group, or a group and an artifact.
    "only" keeps the legal files whose path has that in it, and "quote" adds a text.
  -->
  <library for="org.webjars:ace" name="Ace editor" licence="BSD-3-Clause, Ace"
           url="https://github.com/ajaxorg/ace-builds"
           part="the editor, its Drools mode, its search box, and its styles and images"/>
  <library for="net.sf.jasperreports:jasperreports-fonts" name="DejaVu fonts" licence="DejaVu"
           url="http://dejavu.sourceforge.net" only="/dejavu/"
           part="DejaVu Sans Condensed, regular and bold, and nothing of JasperReports"/>
  <library for="org.apache.pdfbox" url="https://pdfbox.apache.org/"/>
  <library for="io.github.openhtmltopdf" url="https://github.com/openhtmltopdf/openhtmltopdf"/>
  <library for="org.antlr:antlr-runtime">
    <quote jar="antlr-runtime-sources" entry="org/antlr/runtime/tree/PositionTrackingStream.java"
           from="Copyright (c)" to="All rights reserved."/>
  </library>
  <library for="com.github.virtuald:curvesapi">
    <quote jar="curvesapi-sources" entry="com/graphbuilder/org/apache/harmony/awt/gl/Crossing.java"
           from="Licensed to the Apache" to="limitations under the License."/>
  </library>
</notice>
