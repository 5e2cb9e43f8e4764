<?xml version="1.0" encoding="UTF-8"?>
<!-- Makes target/netrel-VERSION.tar.gz. Maven runs it, in the release profile. -->
<project name="archive" default="archive">
  <property name="root" location=".."/>
  <property name="name" value="netrel-${project.version}"/>
  <property name="home" location="${project.build.directory}/${name}"/>
  <property name="group" location="${home}/maven/org/netrel"/>
  <property name="unpublished" value="benchmarks/**,distribution/**,spark/**"/>

  <target name="program">
    <delete dir="${home}"/>
    <copy todir="${home}">
      <fileset dir="content"/>
      <fileset dir="${root}" includes="README.md,LICENSE*,docs/**,examples/**" excludes="**/target/**"/>
    </copy>
    <copy todir="${home}/lib" flatten="true">
      <restrict>
        <path refid="maven.runtime.classpath"/>
        <name name="*.jar"/>
      </restrict>
    </copy>
    <mkdir dir="${home}/completion"/>
    <java module="org.netrel.launcher" classname="org.netrel.launcher.cli.Main" modulepath="${home}/lib" fork="true"
          failonerror="true" output="${home}/completion/netrel.bash" logError="true">
      <arg value="completion"/>
    </java>
  </target>

  <target name="repository" depends="program">
    <copy file="${root}/pom.xml"
          tofile="${group}/netrel-parent/${project.version}/netrel-parent-${project.version}.pom"/>
    <copy todir="${group}">
      <fileset dir="${root}" includes="*/pom.xml" excludes="${unpublished}"/>
      <regexpmapper from="^(.*)/pom.xml$$" to="netrel-\1/${project.version}/netrel-\1-${project.version}.pom"
                    handledirsep="true"/>
    </copy>
    <copy todir="${group}">
      <fileset dir="${root}" includes="*/target/netrel-*-${project.version}*.jar" excludes="${unpublished}"/>
      <regexpmapper from="^(.*)/target/(.*)$$" to="netrel-\1/${project.version}/\2" handledirsep="true"/>
    </copy>
    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset dir="${group}"/>
    </checksum>
  </target>

  <target name="archive" depends="repository">
    <tar destfile="${home}.tar.gz" compression="gzip" longfile="posix">
      <tarfileset dir="${home}" prefix="${name}" includes="bin/netrel" filemode="755"/>
      <tarfileset dir="${home}" prefix="${name}" excludes="bin/netrel"/>
    </tar>
  </target>
</project>
