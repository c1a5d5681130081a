<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="rules">
      <rule key="rule0" symbol="0" label="Under 1" filter="&quot;demand&quot; &lt; 1"/>
      <rule key="rule1" symbol="1" label="1 to 10" filter="&quot;demand&quot; >= 1 AND &quot;demand&quot; &lt; 10"/>
      <rule key="rule2" symbol="2" label="10 to 100" filter="&quot;demand&quot; >= 10 AND &quot;demand&quot; &lt; 100"/>
      <rule key="rule3" symbol="3" label="100 to 1000" filter="&quot;demand&quot; >= 100 AND &quot;demand&quot; &lt; 1000"/>
      <rule key="rule4" symbol="4" label="1000 or more" filter="&quot;demand&quot; >= 1000"/>
      <rule key="rule5" symbol="5" label="No value" filter="&quot;demand&quot; IS NULL"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="254,227,145,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="254,172,67,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="229,115,22,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="179,66,3,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="102,37,6,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="5" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="189,189,189,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
