<!DOCTYPE qgis>
<qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="0">
  <renderer-v2 type="RuleRenderer" symbollevels="1">
    <rules key="rules">
      <rule key="rule0" symbol="0" label="Under 1 %" filter="&quot;unserved&quot; / &quot;demand&quot; &lt; 0.01"/>
      <rule key="rule1" symbol="1" label="1 to 10 %" filter="&quot;unserved&quot; / &quot;demand&quot; >= 0.01 AND &quot;unserved&quot; / &quot;demand&quot; &lt; 0.1"/>
      <rule key="rule2" symbol="2" label="10 to 25 %" filter="&quot;unserved&quot; / &quot;demand&quot; >= 0.1 AND &quot;unserved&quot; / &quot;demand&quot; &lt; 0.25"/>
      <rule key="rule3" symbol="3" label="25 to 50 %" filter="&quot;unserved&quot; / &quot;demand&quot; >= 0.25 AND &quot;unserved&quot; / &quot;demand&quot; &lt; 0.5"/>
      <rule key="rule4" symbol="4" label="50 % or more" filter="&quot;unserved&quot; / &quot;demand&quot; >= 0.5"/>
      <rule key="rule5" symbol="5" label="No value" filter="&quot;unserved&quot; / &quot;demand&quot; IS NULL"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="243,220,239,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="222,162,216,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="183,92,176,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="129,32,123,255"/>
            <Option name="outline_color" type="QString" value="64,64,64,255"/>
            <Option name="outline_width" type="QString" value="0.12"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="fill" alpha="0.85" clip_to_extent="1">
        <layer class="SimpleFill" pass="0" enabled="1">
          <Option type="Map">
            <Option name="color" type="QString" value="63,7,62,255"/>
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
