<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes one file of the playground, by putting what the page names in the place of each name. -->
<project default="playground">
  <property name="texts" location="../core/src/main/resources/META-INF"/>

  <macrodef name="add-text">
    <attribute name="name"/>
    <element name="content" implicit="true"/>
    <sequential>
      <echo file="target/NOTICE.txt" append="true" message="&#10;&#10;==&gt; @{name} &lt;==&#10;&#10;"/>
      <concat destfile="target/NOTICE.txt" append="true" encoding="UTF-8">
        <content/>
      </concat>
    </sequential>
  </macrodef>

  <!-- The licences of what is in core.js, for the add-on too. -->
  <target name="notice">
    <concat destfile="target/NOTICE.txt" binary="true">
      <file file="src/main/NOTICE.txt"/>
      <file file="${texts}/THIRD-PARTY.txt"/>
    </concat>
    <add-text name="TeaVM-NOTICE.txt"><file file="src/main/TeaVM-NOTICE.txt"/></add-text>
    <add-text name="jsoup/LICENSE"><zipentry zipfile="${org.jsoup:jsoup:jar}" name="META-INF/jsoup/LICENSE"/></add-text>
    <add-text name="licenses/Apache-2.0.txt"><file file="${texts}/licenses/Apache-2.0.txt"/></add-text>
    <add-text name="licenses/LPPL-1.3c.txt"><file file="${texts}/licenses/LPPL-1.3c.txt"/></add-text>
    <add-text name="licenses/Unicode-3.0.txt"><file file="${texts}/licenses/Unicode-3.0.txt"/></add-text>
    <!-- core.js has the pattern files whole, but in base64, where nobody could read their terms. -->
    <delete dir="target/pattern-heads"/>
    <copy todir="target/pattern-heads" encoding="UTF-8">
      <fileset dir="../core/target/classes/org/mailjustify/language/patterns"/>
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex pattern="^\\patterns\{.*" replace="&#10;" flags="ms"/>
        </tokenfilter>
      </filterchain>
    </copy>
    <add-text name="the heads of the pattern files"><sort><fileset dir="target/pattern-heads"/></sort></add-text>
  </target>

  <target name="playground" depends="notice">
    <loadfile property="notice" srcfile="target/NOTICE.txt" encoding="UTF-8">
      <filterchain>
        <replacestring from="&amp;" to="&amp;amp;"/>
        <replacestring from="&lt;" to="&amp;lt;"/>
      </filterchain>
    </loadfile>
    <!-- These two would end a script element, or keep it from ending. Only strings hold them. -->
    <loadfile property="core" srcfile="target/core.js" encoding="UTF-8">
      <filterchain>
        <replacestring from="&lt;!--" to="\x3C!--"/>
        <replacestring from="&lt;/script" to="\x3C/script"/>
      </filterchain>
    </loadfile>
    <loadfile property="style" srcfile="src/main/playground/playground.css" encoding="UTF-8"/>
    <loadfile property="script" srcfile="src/main/playground/playground.js" encoding="UTF-8"/>
    <loadfile property="worker" srcfile="src/main/playground/worker.js" encoding="UTF-8"/>
    <copy file="src/main/playground/playground.html" todir="target" encoding="UTF-8" overwrite="true">
      <filterchain>
        <replacestring from='&lt;link rel="stylesheet" href="playground.css" /&gt;' to="&lt;style&gt;${style}&lt;/style&gt;"/>
        <replacestring from=' src="playground.js"&gt;' to="&gt;${script}"/>
        <replacestring from=' src="worker.js"&gt;' to="&gt;${worker}"/>
        <replacestring from=' src="core.js"&gt;' to="&gt;${core}"/>
        <replacestring from="@NOTICE@" to="${notice}"/>
      </filterchain>
    </copy>
  </target>
</project>
