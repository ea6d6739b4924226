<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp xmlns="http://schemas.microsoft.com/office/appforoffice/1.1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0" xsi:type="TaskPaneApp">
  <Id>c6c85b1d-da45-4ce3-9c06-69ce33f7ed26</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>GASRISK</ProviderName>
  <DefaultLocale>ru-RU</DefaultLocale>
  <DisplayName DefaultValue="GASRISK"/>
  <Description DefaultValue="Оценка технического состояния и риска газопроводов: расчёт в живых формулах и акт для подписи.">
    <Override Locale="en-US" Value="Condition and risk of gas pipelines: a calculation in live formulas and an Act to sign."/>
  </Description>
  <IconUrl DefaultValue="https://localhost:3000/assets/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/taskpane.html"/>
  <Hosts>
    <Host Name="Workbook"/>
  </Hosts>
  <Requirements>
    <Sets DefaultMinVersion="1.1">
      <Set Name="SharedRuntime" MinVersion="1.1"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Workbook">
        <Runtimes>
          <Runtime resid="Taskpane.Url" lifetime="long"/>
        </Runtimes>
        <AllFormFactors>
          <ExtensionPoint xsi:type="CustomFunctions">
            <Script>
              <SourceLocation resid="Functions.Script.Url"/>
            </Script>
            <Page>
              <SourceLocation resid="Taskpane.Url"/>
            </Page>
            <Metadata>
              <SourceLocation resid="Functions.Metadata.Url"/>
            </Metadata>
            <Namespace resid="Functions.Namespace"/>
          </ExtensionPoint>
        </AllFormFactors>
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="GetStarted.Title"/>
            <Description resid="GetStarted.Description"/>
            <LearnMoreUrl resid="Taskpane.Url"/>
          </GetStarted>
          <FunctionFile resid="Taskpane.Url"/>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Gasrisk.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Control xsi:type="Button" id="Gasrisk.OpenPane">
                  <Label resid="Button.Label"/>
                  <Supertip>
                    <Title resid="Button.Label"/>
                    <Description resid="Button.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <SourceLocation resid="Taskpane.Url"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Gasrisk.Section">
                  <Label resid="Section.Label"/>
                  <Supertip>
                    <Title resid="Section.Label"/>
                    <Description resid="Section.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>openSection</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Gasrisk.Network">
                  <Label resid="Network.Label"/>
                  <Supertip>
                    <Title resid="Network.Label"/>
                    <Description resid="Network.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>openNetwork</FunctionName>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Gasrisk.Explain">
                  <Label resid="Explain.Label"/>
                  <Supertip>
                    <Title resid="Explain.Label"/>
                    <Description resid="Explain.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Icon.16"/>
                    <bt:Image size="32" resid="Icon.32"/>
                    <bt:Image size="80" resid="Icon.80"/>
                  </Icon>
                  <Action xsi:type="ExecuteFunction">
                    <FunctionName>explainCell</FunctionName>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
          <ExtensionPoint xsi:type="ContextMenu">
            <OfficeMenu id="ContextMenuCell">
              <Control xsi:type="Button" id="Gasrisk.ExplainInMenu">
                <Label resid="Explain.Label"/>
                <Supertip>
                  <Title resid="Explain.Label"/>
                  <Description resid="Explain.Tip"/>
                </Supertip>
                <Icon>
                  <bt:Image size="16" resid="Icon.16"/>
                  <bt:Image size="32" resid="Icon.32"/>
                  <bt:Image size="80" resid="Icon.80"/>
                </Icon>
                <Action xsi:type="ExecuteFunction">
                  <FunctionName>explainCell</FunctionName>
                </Action>
              </Control>
            </OfficeMenu>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Icon.16" DefaultValue="https://localhost:3000/assets/icon-16.png"/>
        <bt:Image id="Icon.32" DefaultValue="https://localhost:3000/assets/icon-32.png"/>
        <bt:Image id="Icon.80" DefaultValue="https://localhost:3000/assets/icon-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Taskpane.Url" DefaultValue="https://localhost:3000/taskpane.html"/>
        <bt:Url id="Functions.Script.Url" DefaultValue="https://localhost:3000/functions.js"/>
        <bt:Url id="Functions.Metadata.Url" DefaultValue="https://localhost:3000/functions.json">
          <bt:Override Locale="en-US" Value="https://localhost:3000/functions.en.json"/>
        </bt:Url>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Functions.Namespace" DefaultValue="GASRISK"/>
        <bt:String id="Group.Label" DefaultValue="GASRISK"/>
        <bt:String id="Button.Label" DefaultValue="Оценка газопровода">
          <bt:Override Locale="en-US" Value="Assess a pipeline"/>
        </bt:String>
        <bt:String id="Section.Label" DefaultValue="Участок">
          <bt:Override Locale="en-US" Value="Section"/>
        </bt:String>
        <bt:String id="Network.Label" DefaultValue="Сеть">
          <bt:Override Locale="en-US" Value="Network"/>
        </bt:String>
        <bt:String id="Explain.Label" DefaultValue="Объяснить ячейку">
          <bt:Override Locale="en-US" Value="Explain the cell"/>
        </bt:String>
        <bt:String id="GetStarted.Title" DefaultValue="Надстройка GASRISK установлена">
          <bt:Override Locale="en-US" Value="GASRISK is installed"/>
        </bt:String>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Button.Tip" DefaultValue="Открыть панель GASRISK: состояние участка и сети, акт, остаточный ресурс, риск и проверка готовых книг.">
          <bt:Override Locale="en-US" Value="Open the GASRISK pane: the condition of a section or a network, the Act, residual life, risk, and an audit of existing workbooks."/>
        </bt:String>
        <bt:String id="Section.Tip" DefaultValue="Состояние одного участка, его расчёт и акт.">
          <bt:Override Locale="en-US" Value="One section’s condition, its calculation and its Act."/>
        </bt:String>
        <bt:String id="Network.Tip" DefaultValue="Реестр и журналы сети: состояние участков, акты и ремонты.">
          <bt:Override Locale="en-US" Value="The network’s register and logs: condition, Acts and repairs."/>
        </bt:String>
        <bt:String id="Explain.Tip" DefaultValue="Показать, как получено число в выделенной ячейке Приложения 1 или реестра сети. Книга не меняется.">
          <bt:Override Locale="en-US" Value="Show how the selected figure of Appendix 1 or of the network register comes about. The workbook is not changed."/>
        </bt:String>
        <bt:String id="GetStarted.Description" DefaultValue="На вкладке «Главная» нажмите «Оценка газопровода».">
          <bt:Override Locale="en-US" Value="On the Home tab, choose “Assess a pipeline”."/>
        </bt:String>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
